// What has to be known of watches before their code is loaded.

export const STORED_WATCHES = 'debug.watches';

export const DEBUG_COMMANDS = [
  'watchExpression',
  'watchVariable',
  'watchSelection',
  'showWatches',
  'continueUntilBroken',
  'answerWatch',
  'removeWatch',
  'lookInsideWatch',
  'saveWatch',
  'copyWatch',
  'setWatchRules',
  'chooseWatchFields',
  'setWatchPoints',
  'resetWatch',
] as const;
