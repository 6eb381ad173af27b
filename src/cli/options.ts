// The options that several commands share.

import { excerpt } from '../format';
import type { Limits, Viewpoint } from '../geometry/types';
import { checkLimits } from '../visibility/limits/field';
import { METHODS } from '../visibility/methods/catalogue';
import { resolveSettings } from '../visibility/options/settings';
import type { IndexOptions } from '../visibility/options/types';
import type { Arguments } from './arguments';
import { UsageError, type Option } from './command';

export const INPUT_OPTIONS: Option[] = [
  { name: 'polygon', value: 'N', help: 'which polygon of a file with several, from 0' },
];

export const VIEWPOINT_OPTIONS: Option[] = [
  { name: 'at', value: 'x,y', help: 'look from a point' },
  { name: 'vertex', value: 'i', help: 'look from vertex i' },
  { name: 'edge', value: 'i,t', help: 'look from edge i, a share t of the way along it' },
];

export const LIMIT_OPTIONS: Option[] = [
  { name: 'range', value: 'R', help: 'see no farther than this' },
  { name: 'fov', value: 'DEGREES', help: 'see only this wide, up to 360' },
  { name: 'facing', value: 'DEGREES', help: 'the middle of that field, counter-clockwise from +x (0)' },
];

/** Only the limits that were given, already checked. */
export function limitsOption(args: Arguments): Limits | undefined {
  const given = LIMIT_OPTIONS.flatMap(({ name }) => (args.has(name) ? [[name, args.number(name)]] : []));
  checkLimits(Object.fromEntries(given));
  return given.length > 0 ? Object.fromEntries(given) : undefined;
}

export const INDEX_OPTIONS: Option[] = [
  { name: 'method', value: 'M', help: METHODS.map(({ name }) => name).join(', ') },
  { name: 'epsilon', value: 'E', help: 'for optimal and boundary-optimal: above 0, at most 1' },
  { name: 'r', value: 'R', help: 'for tradeoff: at least 1' },
  { name: 'memory-budget-mb', value: 'MB', help: 'the most that an index may take' },
  { name: 'lazy', help: 'build only the parts of the index that the queries touch' },
];

export function viewpointOption(args: Arguments): Viewpoint | undefined {
  if (VIEWPOINT_OPTIONS.filter(({ name }) => args.has(name)).length > 1) {
    throw new UsageError('Give only one of --at, --vertex and --edge.');
  }
  const point = args.numbers('at', 2, 'two numbers x,y');
  if (point) return { point: [point[0], point[1]] };
  const edge = args.numbers('edge', 2, 'an edge and a share of its length, i,t');
  if (edge) return { edge: edge[0], t: edge[1] };
  const vertex = args.integer('vertex');
  return vertex === undefined ? undefined : { vertex };
}

/** Only the options that were given, already checked. */
export function indexOptions(args: Arguments): IndexOptions {
  const name = args.text('method');
  const method = METHODS.find((known) => known.name === name)?.name;
  if (name !== undefined && !method) {
    throw new UsageError(`Unknown method "${excerpt(name)}". Choose from ${INDEX_OPTIONS[0].help}.`);
  }
  const given = Object.entries({
    method,
    epsilon: args.number('epsilon'),
    r: args.number('r'),
    memoryBudgetMb: args.number('memory-budget-mb'),
    lazy: args.has('lazy') || undefined,
  });
  const options: IndexOptions = Object.fromEntries(given.filter(([, value]) => value !== undefined));
  resolveSettings(options);
  return options;
}
