// The program behind a shell command, or behind FILE#NAME: a runner of ours that loads the file and calls the function.

import { randomUUID } from 'node:crypto';
import { statSync } from 'node:fs';
import * as path from 'node:path';
import { excerpt } from '../../format/errors';
import type { CaseSource } from '../../format/types';
import { refuse } from '../../judge/forms/inputs';
import { type Program, type ProgramOptions, ShellProgram } from './program';

export interface Call {
  file: string;
  name: string;
  language: 'javascript' | 'python';
}

export interface Launch extends ProgramOptions {
  /** The folder of the built runners. */
  runners: string;
  node?: string;
}

export const USUAL_PYTHON = process.platform === 'win32' ? 'python' : 'python3';

export const languageOf = (file: string): Call['language'] | undefined =>
  /\.py$/i.test(file) ? 'python' : /\.[cm]?[jt]sx?$/i.test(file) ? 'javascript' : undefined;

/** Undefined unless the text is FILE#NAME. */
export function splitCall(text: string): Call | undefined {
  const [, file, name] = /^(.+)#([\p{ID_Continue}$]+(?:\.[\p{ID_Continue}$]+)*)$/u.exec(text) ?? [];
  const language = file && languageOf(file);
  return language ? { file, name, language } : undefined;
}

/** With the file's full path. Throws if there is no such file. */
export function resolveCall(text: string, cwd = '.'): Call {
  const call =
    splitCall(text) ??
    refuse(
      `A function is named as FILE#NAME, in a JavaScript, TypeScript or Python file, not as "${excerpt(text, 100)}".`,
    );
  const file = path.resolve(cwd, call.file);
  return statSync(file, { throwIfNoEntry: false })?.isFile()
    ? { ...call, file }
    : refuse(`${excerpt(call.file, 200)}: No such file.`);
}

export const runnerOf = ({ language }: Call, runners: string): string =>
  path.join(runners, language === 'python' ? 'call.py' : 'call.cjs');

export function programFor(
  { run, call, python = USUAL_PYTHON }: CaseSource,
  { runners, node = process.execPath, ...options }: Launch,
): Program {
  if (call === undefined) return new ShellProgram(run ?? '', options);
  const target = resolveCall(call, options.cwd);
  const marker = `${randomUUID()} `;
  const words = [runnerOf(target, runners), target.file, target.name, marker];
  return new ShellProgram([target.language === 'python' ? python : node, ...words], { ...options, marker });
}
