// `auto`: triangular expansion that learns. It keeps what the viewpoints of a busy box have in common, and jumps over
// long corridors. What it builds depends only on counted triangles, so the same queries always build the same index.

import type { Mesh } from '../../geometry/mesh';
import { isOneRing } from '../../geometry/polygon';
import { IN_TRIANGLE } from '../../geometry/stance';
import type { Sink } from '../answer/answer';
import { Atlas } from '../auto/atlas';
import { Corridors } from '../auto/corridors';
import { Workshop } from '../auto/workshop';
import type { Field } from '../limits/field';
import type { Footprint } from '../memory/budget';
import type { Settings } from '../options/settings';
import { Direct } from './direct';

/** Testing a box's line, in triangles entered. */
const LINE_COST = 0.125;

export class Auto extends Direct {
  used = 'direct';
  private edgesExpanded = 0;
  private readonly workshop: Workshop;
  private readonly atlas: Atlas;
  /** Used only without holes. */
  private readonly corridors: Corridors;

  constructor(
    mesh: Mesh,
    private readonly settings: Settings,
  ) {
    super(mesh);
    this.workshop = new Workshop(settings.memoryBudgetMb * 2 ** 20 - super.footprint().bytes, settings.deferBuilding);
    this.corridors = new Corridors(mesh, this.workshop);
    this.atlas = new Atlas(this.stance, this.workshop);
    if (isOneRing(mesh.polygon)) this.expansion.shortcut = this.corridors;
  }

  override see(answer: Sink): void {
    const { expansion, workshop } = this;
    const before = expansion.triangles + answer.edgeCount;
    if (workshop.opened) this.seeAndLearn(answer);
    else {
      this.edgesExpanded -= answer.edgeCount;
      super.see(answer);
      this.edgesExpanded += answer.edgeCount;
    }
    workshop.noteQuery(expansion.triangles + answer.edgeCount - before);
  }

  override seeWithin(answer: Sink, field: Field): void {
    this.used = 'direct';
    super.seeWithin(answer, field);
  }

  private seeAndLearn(answer: Sink): void {
    const { stance, expansion, corridors } = this;
    const { eye } = stance;
    const atlas = stance.kind === IN_TRIANGLE ? this.atlas : undefined;
    const { triangles } = expansion;
    const { jumps } = corridors;
    const { edgeCount } = answer;
    const outlook = atlas?.find(eye.x, eye.y);
    const recalled = outlook !== undefined && outlook.lookAround(eye.x, eye.y, expansion.pieces);
    if (recalled) eye.steps += outlook.undecided;
    else expansion.lookAround(stance);
    this.report(answer);
    this.used = recalled ? 'box outlook' : corridors.jumps > jumps ? 'corridor jumps' : 'direct';
    const edges = answer.edgeCount - edgeCount;
    // Expansion would have entered as many triangles for each edge as it has elsewhere.
    if (recalled)
      this.workshop.noteSaving(
        (edges * expansion.triangles) / (this.edgesExpanded + 1) - LINE_COST * outlook.undecided,
      );
    else this.edgesExpanded += edges;
    atlas?.charge(recalled ? outlook.undecided >> 1 : expansion.triangles - triangles, edges);
    if (!this.settings.deferBuilding) while (this.workshop.busy) this.workshop.work();
  }

  improve(): boolean {
    this.workshop.work();
    return this.workshop.busy;
  }

  override footprint(): Footprint {
    const { bytes, ms } = this.workshop;
    return { bytes: super.footprint().bytes + bytes, cells: this.atlas.cells, versions: 0, laterMs: ms };
  }
}
