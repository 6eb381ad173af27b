// A case as a test that stands alone, for the user's own project.

import type { SavedCase } from '../../format';
import { writeCpp } from './cpp';
import { outlineTest } from './outline';
import { writePytest } from './pytest';
import { writeVitest } from './vitest';

const WRITERS = { Vitest: writeVitest, pytest: writePytest, 'C++': writeCpp };

export type TestKind = keyof typeof WRITERS;
export const TEST_KINDS = Object.keys(WRITERS) as TestKind[];

export const writeTest = (saved: SavedCase, kind: TestKind): string => WRITERS[kind](outlineTest(saved));
