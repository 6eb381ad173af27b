// Splits a command line into options and files. The word after an option is its value even if it starts with a
// minus sign, as coordinates do; util.parseArgs refuses that.

import { excerpt } from '../format';
import { parseDecimal } from '../format/numbers';

export interface Option {
  /** Without the dashes. */
  name: string;
  /** How the help names the value. An option without one is a switch. */
  value?: string;
  help: string;
}

/** The command line itself is wrong. */
export class UsageError extends Error {}

export class Arguments {
  readonly files: string[] = [];
  private readonly values = new Map<string, string>();

  constructor(words: readonly string[], options: readonly Option[]) {
    const rest = [...words];
    for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
      if (word === '--') this.files.push(...rest.splice(0));
      else if (word === '-' || !word.startsWith('-')) this.files.push(word);
      else {
        const [, flag, attached] = /^([^=]*)(?:=(.*))?$/s.exec(word)!;
        const option = options.find(({ name }) => flag === `--${name}`);
        if (!option) throw new UsageError(`Unknown option ${excerpt(flag)}.`);
        if (this.has(option.name)) throw new UsageError(`${flag} is given twice.`);
        if (!option.value && attached !== undefined) throw new UsageError(`${flag} takes no value.`);
        const value = option.value ? (attached ?? (rest[0]?.startsWith('--') ? '' : rest.shift())) : 'on';
        if (!value) throw new UsageError(`${flag} needs a value: ${flag} ${option.value}.`);
        this.values.set(option.name, value);
      }
    }
  }

  has(name: string): boolean {
    return this.values.has(name);
  }

  text(name: string): string | undefined {
    return this.values.get(name);
  }

  number(name: string): number | undefined {
    return this.numbers(name, 1, 'a number')?.[0];
  }

  integer(name: string, least = 0, most = Infinity): number | undefined {
    const wanted = `a whole number from ${least}${most < Infinity ? ` to ${most}` : ''}`;
    const value = this.numbers(name, 1, wanted)?.[0];
    if (value === undefined || (Number.isSafeInteger(value) && value >= least && value <= most)) return value;
    return this.refuse(name, wanted);
  }

  /** Some of the known words, between commas. */
  choices<Word extends string>(name: string, known: readonly Word[]): Word[] | undefined {
    const choose = (typed: string): Word =>
      known.find((word) => word === typed.trim()) ?? this.refuse(name, `a list from ${known.join(', ')}`);
    return this.text(name)?.split(',').map(choose);
  }

  /** `count` numbers between commas. */
  numbers(name: string, count: number, wanted: string): number[] | undefined {
    const numbers = this.text(name)?.split(',').map(parseDecimal);
    return !numbers || (numbers.length === count && numbers.every(Number.isFinite))
      ? numbers
      : this.refuse(name, wanted);
  }

  onlyFile(): string {
    if (this.files.length === 1) return this.files[0];
    const found = this.files.length === 0 ? '' : `, not ${this.files.map((file) => `"${file}"`).join(' and ')}`;
    throw new UsageError(`Name one FILE${found}.`);
  }

  private refuse(name: string, wanted: string): never {
    throw new UsageError(`--${name} takes ${wanted}, not "${excerpt(this.text(name)!)}".`);
  }
}
