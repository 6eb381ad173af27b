// Walks an XML document. No entity but XML's own five is expanded, and nothing is fetched.

import sax from 'sax';
import type { Drawing } from '../drawing';
import { LIMITS } from '../limits';
import type { TextRange } from '../types';

export interface Element extends TextRange {
  /** Without its namespace prefix. */
  name: string;
  attributes: Record<string, string | undefined>;
  children: Element[];
  /** Its own text, and not that of its children. */
  text: string;
}

export function parseXml(drawing: Drawing): Element[] {
  const parser = sax.parser(true, { position: true, strictEntities: true } as sax.SAXOptions);
  const top: Element = { name: '', attributes: {}, children: [], text: '', start: 0, end: 0 };
  const open = [top];
  let count = 0;
  const here = (): TextRange => ({
    start: Math.max(0, Math.min(parser.position, drawing.text.length) - 1),
    end: Math.min(parser.position, drawing.text.length),
  });
  parser.onerror = ({ message }) => {
    // An entity of the document's own stays as it is written, and several elements may be pasted without a root.
    if (/^(Invalid character entity|Text data outside of root)/.test(message)) return void parser.resume();
    drawing.fail(here(), `This is not well-formed XML: ${message.split('\n')[0].replace(/\.$/, '').slice(0, 80)}.`);
  };
  parser.onopentag = ({ name, attributes }) => {
    if (open.length > LIMITS.nesting)
      drawing.fail(here(), `The XML is nested more than ${LIMITS.nesting} levels deep, which is the limit.`);
    if (++count > LIMITS.elements)
      drawing.fail(here(), `The XML has more than ${LIMITS.elements} elements, which is the limit.`);
    const range = { start: parser.startTagPosition - 1, end: parser.position };
    const element: Element = {
      ...range,
      name: name.replace(/^.*:/, ''),
      attributes: attributes as Element['attributes'],
      children: [],
      text: '',
    };
    open.at(-1)!.children.push(element);
    open.push(element);
  };
  parser.ontext = parser.oncdata = (text) => void (open.at(-1)!.text += text);
  parser.onclosetag = () => void open.pop();
  parser.write(drawing.text).close();
  if (open.length > 1) drawing.fail(open.at(-1), 'This XML element is never closed.');
  return top.children;
}
