// The seeded stream of a task's inputs.

import { SightlineError } from '../geometry/errors';
import { ringsOfShape } from '../geometry/shape';
import type { Point, Ring } from '../geometry/types';
import { checkInput, type Piece, type Task } from '../judge';
import type { Oddities } from '../judge/task';
import { below, pick, seeded, type Transform } from './generators';
import { shuffled } from './generators/random';
import { STOCKS } from './generators/stocks';
import { changeOf } from './generators/transforms';

export interface CaseOptions {
  seed: number;
  cases: number;
  families: readonly string[];
  transforms: readonly Transform[];
  /** Whether a viewpoint may be on the boundary. */
  boundary: boolean;
  /** About the most points that a case has. */
  size: number;
}

/** These keep whole numbers whole and small, so a failure found under them shrinks furthest. */
const TIDY: readonly Transform[] = ['plain', 'slanted', 'reversed', 'restarted', 'repeated'];
const TINY_CASES = 80;
const TIDY_CASES = 120;
const CASES_TO_FULL_SIZE = 200;

/** Small and tidy first: the most points for a case of that number, and the transforms to choose from. */
export function stageOf(
  made: number,
  { size, transforms }: CaseOptions,
): { most: number; allowed: readonly Transform[] } {
  const tidy = transforms.filter((kind) => TIDY.includes(kind));
  return {
    most: Math.min(size, 8 + (size * made) / CASES_TO_FULL_SIZE),
    allowed: made < TIDY_CASES && tidy.length > 0 ? tidy : transforms,
  };
}

export const pointsIn = (shapes: readonly Piece[]): Point[] => shapes.flatMap(ringsOfShape).flat();

export function withRings(shape: Piece, [points, ...holes]: readonly Ring[]): Piece {
  const changed: Piece = { ...shape, points, holes };
  if (holes.length === 0) delete changed.holes;
  return changed;
}

/** The input that some shapes make, as the program will read it, and its oddities. Undefined if it is not valid. */
export function inputFrom(task: Task, shapes: readonly Piece[]): { input: object; oddities: Oddities } | undefined {
  try {
    // JSON has no negative zero.
    const input = checkInput(
      task,
      JSON.parse(JSON.stringify(task.input.fromShapes(shapes, () => undefined))),
    ) as object;
    return { input, oddities: task.input.oddities(input) };
  } catch (error) {
    if (error instanceof SightlineError) return undefined;
    throw error;
  }
}

/** A case depends on the seed and its number, not on how many are asked for. */
export function* inputsOf(task: Task, options: CaseOptions): Generator<object> {
  const random = seeded(options.seed);
  let turn = 0;
  for (let made = 0; made < options.cases;) {
    const { most, allowed } = stageOf(made, options);
    // Some families have no small members. At first they give way, so that a fault of the simplest cases is found in one.
    const room = 8 + Math.max(0, made - TINY_CASES) / 2;
    let plain: Piece[] = [];
    for (let tries = 0; tries === 0 || (tries < 8 && made < 2 * TINY_CASES && pointsIn(plain).length > room); tries++) {
      const make = STOCKS[task.input.stock][options.families[turn++ % options.families.length]];
      plain = make(
        Math.max(3, Math.ceil((made < 2 * TINY_CASES ? Math.min(most, room) : most) * (0.3 + 0.7 * random()))),
        random,
      );
    }
    // Rounding breaks more code than all else.
    const kind = pick(random, allowed.includes('rotated') ? [...allowed, 'rotated' as const] : allowed);
    const change = changeOf(kind, below(random, 2 ** 32));
    const disguised = plain.map((shape) => {
      if (shape.points.length === 1 && kind === 'repeated') return shape;
      const rings = ringsOfShape(shape).map((ring) => change([...ring]));
      return withRings(shape, shape.kind === 'points' && kind === 'restarted' ? [shuffled(random, rings[0])] : rings);
    });
    const fair = (shapes: Piece[]): object | undefined => {
      const drawn = inputFrom(task, shapes);
      return drawn?.oddities.unfair === 0 ? drawn.input : undefined;
    };
    const input = fair(disguised) ?? fair(plain);
    if (!input) continue;
    made++;
    yield input;
  }
}
