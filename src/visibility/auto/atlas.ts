// Outlooks in a quadtree that grows where queries do their work. A box without one is surveyed once it has had its share
// of costly queries; a box with one is narrowed for as long as testing its lines costs more than writing the answer.

import { IntList } from '../../geometry/buffers';
import { inRange } from '../../geometry/predicates';
import type { Stance } from '../../geometry/stance';
import type { Box, Outlook } from './outlook';
import { Surveyor } from './surveyor';
import type { Workshop } from './workshop';

const LEVELS = 20;
/** A query that enters fewer triangles or tests fewer lines than this has nothing to gain. */
const CHEAP = 64;
/** Nor has one that tests fewer lines than this for each edge that it reports. */
const SETTLED = 0.25;
/** Costly queries that a box waits for. */
const WAIT = 3;
/** A survey costs about fifteen queries, so a box must also draw one query in this many. That brings building to an end. */
const RAREST = 16000;
/** In the workshop's units: giving a box its children, and one step of a survey. */
const SPLIT_PRICE = 300;
const STEP_PRICE = 6;

// A node's numbers: its four children (0 for none), and the costly queries that have ended in it (-1 once it is on order).
const VISITS = 4;
const NODE_SIZE = 5;

export class Atlas {
  cells = 0;
  private queries = 0;
  private readonly nodes = new IntList();
  private readonly outlooks: (Outlook | undefined)[] = [];
  private surveyor: Surveyor | undefined;
  private readonly originX: number;
  private readonly originY: number;
  /** The side of a box of the last level. */
  private readonly unit: number;
  // Where the last `find` ended.
  private node = 0;
  private level = 0;
  private column = 0;
  private row = 0;

  constructor(
    private readonly stance: Stance,
    private readonly workshop: Workshop,
  ) {
    const { minX, minY, maxX, maxY } = stance.mesh.polygon.box;
    const size = Math.max(maxX - minX, maxY - minY);
    // Odd margins keep the boxes' sides off the vertices of polygons drawn on a grid.
    this.originX = minX - 0.00731 * size;
    this.originY = minY - 0.00413 * size;
    this.unit = (1.0173 * size) / 2 ** LEVELS;
    this.addNode();
  }

  /** The smallest outlook that holds a point of the polygon's box. */
  find(x: number, y: number): Outlook | undefined {
    const { data } = this.nodes;
    const column = (this.column = ((x - this.originX) / this.unit) | 0);
    const row = (this.row = ((y - this.originY) / this.unit) | 0);
    let node = 0;
    let shift = LEVELS;
    for (; data[node] !== 0; shift--)
      node = data[node + ((column >> (shift - 1)) & 1) + 2 * ((row >> (shift - 1)) & 1)];
    this.node = node;
    this.level = LEVELS - shift;
    const outlook = this.outlooks[(node / NODE_SIZE) | 0];
    return outlook?.holds(x, y) ? outlook : undefined;
  }

  /** Takes note of the triangles or lines that the query after the last `find` cost. */
  charge(work: number, edges: number): void {
    const { node, level, column, row } = this;
    const { data } = this.nodes;
    this.queries++;
    if (work < CHEAP || work < SETTLED * edges || level === LEVELS || data[node + VISITS] < 0) return;
    if (++data[node + VISITS] < Math.max(WAIT, this.queries / RAREST) || !this.workshop.solvent) return;
    data[node + VISITS] = -1;
    this.workshop.order(() => this.refine(node, this.boxAt(level, column, row)));
  }

  /** Makes an outlook for a leaf's box if it can, and gives it children that use that until they have their own. */
  private refine(node: number, box: Box): void {
    const wider = this.outlooks[node / NODE_SIZE];
    const outlook = wider?.narrowedTo(box);
    this.workshop.pay(SPLIT_PRICE + (wider?.undecided ?? 0));
    const made = outlook ? { outlook, bytes: outlook.bytes } : this.survey(box);
    if (!this.workshop.claim((made?.bytes ?? 0) + 6 * (4 * NODE_SIZE + 8))) return;
    if (made) this.cells++;
    for (let i = 0; i < 4; i++) {
      const child = this.addNode(made?.outlook);
      this.nodes.data[node + i] = child;
    }
  }

  private survey(box: Box): ReturnType<Surveyor['survey']> {
    if (!this.surveyor && this.workshop.claim(Surveyor.bytesFor(this.stance.mesh)))
      this.surveyor = new Surveyor(this.stance);
    if (!this.surveyor || !Object.values(box).every(inRange)) return undefined;
    const made = this.surveyor.survey(box);
    this.workshop.pay(STEP_PRICE * this.surveyor.steps);
    return made;
  }

  private addNode(outlook?: Outlook): number {
    this.outlooks.push(outlook);
    return this.nodes.extend(NODE_SIZE);
  }

  private boxAt(level: number, column: number, row: number): Box {
    const { originX, originY, unit } = this;
    const side = 2 ** (LEVELS - level);
    const [left, bottom] = [column & -side, row & -side];
    return {
      minX: originX + left * unit,
      minY: originY + bottom * unit,
      maxX: originX + (left + side) * unit,
      maxY: originY + (bottom + side) * unit,
    };
  }
}
