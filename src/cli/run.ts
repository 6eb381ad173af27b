// Finds the command, runs it, and turns each kind of failure into a message and an exit status.

import { version } from '../../package.json';
import { excerpt } from '../format';
import { SightlineError } from '../geometry/errors';
import { Arguments } from './arguments';
import { EXIT, FileError, UsageError, type Command, type Output } from './command';
import { blameCommand } from './commands/blame';
import { checkCommand } from './commands/check';
import { convertCommand } from './commands/convert';
import { fuzzCommand } from './commands/fuzz';
import { graphCommand } from './commands/graph';
import { inspectCommand } from './commands/inspect';
import { pathCommand } from './commands/path';
import { queryCommand } from './commands/query';
import { repairCommand } from './commands/repair';
import { shrinkCommand } from './commands/shrink';
import { commandHelp, mainHelp } from './help';

export const COMMANDS: readonly Command[] = [
  queryCommand,
  pathCommand,
  graphCommand,
  checkCommand,
  inspectCommand,
  repairCommand,
  convertCommand,
  fuzzCommand,
  shrinkCommand,
  blameCommand,
];

const isHelp = (word: string): boolean => word === '--help' || word === '-h';

export async function run(words: readonly string[], output: Output): Promise<number> {
  const [first, ...rest] = words;
  const command = COMMANDS.find(({ name }) => name === (first === 'help' ? rest[0] : first));
  try {
    if (first === undefined) {
      output.error(mainHelp(COMMANDS));
      return EXIT.unusable;
    }
    if (first === '--version' || first === '-v') output.out(version);
    else if (first === 'help' || isHelp(first)) output.out(command ? commandHelp(command) : mainHelp(COMMANDS));
    else if (!command) throw new UsageError(`Unknown command "${excerpt(first)}".`);
    else if (rest.some(isHelp)) output.out(commandHelp(command));
    else return await command.run(new Arguments(rest, command.options), output);
    return EXIT.success;
  } catch (error) {
    if (error instanceof UsageError) {
      output.error(`sightline: ${error.message}\nSee "sightline ${command ? `${command.name} ` : ''}--help".`);
    } else if (error instanceof FileError) output.error(error.message);
    else if (error instanceof SightlineError) output.error(`sightline: ${error.message}`);
    // Status 1 would tell a script that its check failed.
    else output.error(`sightline: internal error: ${error instanceof Error ? error.stack : String(error)}`);
    return EXIT.unusable;
  }
}
