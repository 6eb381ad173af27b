// `sightline fuzz`.

import { UsageError, type Command } from '../command';

export const fuzzCommand: Command = {
  name: 'fuzz',
  summary: 'Not in this build.',
  usage: '',
  options: [],
  run() {
    throw new UsageError('"fuzz" is not in this build.');
  },
};
