// JSON with comments and trailing commas. Clean JSON takes the runtime's parser, which is several times as fast.

import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { FormatError, counted, excerpt } from '../errors';
import { closes, opens, skipStringOrComment } from './node';
import { LIMITS } from '../limits';
import { NOT_FINITE } from '../numbers';

const EXPLANATIONS: Record<string, string> = {
  InvalidNumberFormat: 'This is not a valid number.',
  PropertyNameExpected: 'Expected a key in double quotes.',
  ValueExpected: 'Expected a value.',
  ColonExpected: 'Expected a colon after the key.',
  CommaExpected: 'Expected a comma or a closing bracket.',
  CloseBraceExpected: 'Expected a closing "}".',
  CloseBracketExpected: 'Expected a closing "]".',
  EndOfFileExpected: 'There is more text after the end of the JSON.',
  UnexpectedEndOfComment: 'This comment is never closed.',
  UnexpectedEndOfString: 'This string has no closing quote.',
  UnexpectedEndOfNumber: 'This number is incomplete.',
  InvalidUnicode: 'This string has a broken \\u escape.',
  InvalidEscapeCharacter: 'This string has an unknown escape; write a backslash as \\\\.',
  InvalidCharacter: 'This string holds a raw control character.',
};

/** The text is not JSON at all, as opposed to JSON that holds the wrong things. */
export class JsonSyntaxError extends FormatError {}

export function parseJson(original: string): unknown {
  checkShape(original);
  // Byte-order marks and no-break spaces between tokens become spaces, which keeps every offset.
  const text = /[\uFEFF\u00a0]/.test(original) ? plainSpaces(original) : original;
  try {
    return JSON.parse(text);
  } catch {
    // The first error ends the parse: a file of garbage would otherwise collect millions.
    const errors = {
      push(error: ParseError): never {
        throw explain(original, error);
      },
    };
    return parse(text, errors as unknown as ParseError[], { allowTrailingComma: true });
  }
}

function plainSpaces(text: string): string {
  const pieces: string[] = [];
  let copied = 0;
  for (let at = 0; at < text.length;) {
    const code = text.charCodeAt(at);
    if (code === 34 || code === 47) at = skipStringOrComment(text, at);
    else if (code === 0xfeff || code === 0xa0) {
      pieces.push(text.slice(copied, at));
      copied = ++at;
    } else at++;
  }
  return [...pieces, text.slice(copied)].join(' ');
}

function checkShape(text: string): void {
  let depth = 0;
  let containers = 0;
  let values = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 44) values++;
    else if (code === 34 || code === 47) at = skipStringOrComment(text, at) - 1;
    else if (closes(code)) depth--;
    else if (opens(code)) {
      containers++;
      if (++depth > LIMITS.nesting) {
        const reason = `The JSON is nested more than ${LIMITS.nesting} levels deep, which is the limit.`;
        throw new FormatError(reason, text, { start: at, end: at + 1 });
      }
    }
  }
  if (containers > LIMITS.containers || values > LIMITS.values) {
    throw new FormatError(
      `The JSON is too large: the limits are ${counted(LIMITS.vertices, 'vertex', 'vertices')}, ` +
        `${counted(LIMITS.containers, 'array')} and objects, and ${counted(LIMITS.values, 'value')}.`,
    );
  }
}

function explain(text: string, { error, offset, length }: ParseError): FormatError {
  const range = { start: offset, end: offset + length };
  if (offset >= text.length)
    return new JsonSyntaxError('The JSON ends too soon: a bracket is not closed.', text, range);
  const word = /^[^\s,:[\]{}]*/.exec(text.slice(offset, offset + 80))![0];
  let reason = EXPLANATIONS[printParseErrorCode(error)];
  if (NOT_FINITE.test(word)) reason = `${word} is not a finite number, and JSON cannot hold it.`;
  else if (!reason && /^['‘’“”]/.test(word)) reason = `JSON needs straight double quotes (") in ${excerpt(word)}.`;
  else if (!reason && /^[+-]?\.?\d/.test(word)) reason = `${excerpt(word)} is not a JSON number; write it like 0.5.`;
  else reason ??= `Unexpected ${excerpt(word)}; in JSON, keys and text stand in double quotes.`;
  return new JsonSyntaxError(reason, text, range);
}
