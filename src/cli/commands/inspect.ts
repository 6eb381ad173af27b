// `sightline inspect`.

import { UsageError, type Command } from '../command';

export const inspectCommand: Command = {
  name: 'inspect',
  summary: 'Not in this build.',
  usage: '',
  options: [],
  run() {
    throw new UsageError('"inspect" is not in this build.');
  },
};
