// The solvers that stab cones (sections 3.2 and 3.3): a partition tree, or a cutting above partition trees. An edge can
// reach into the cone while what is seen of it lies outside, so the subsets are clipped by the keys of two ray hits.

import { ARRAY_OVERHEAD, sequence } from '../../geometry/buffers';
import { Cutting, type CuttingCell, type Defer } from '../../structures/cutting';
import type { Frame } from '../../structures/frame';
import { Lines } from '../../structures/lines';
import { PartitionTree, type Stab, type Wedges } from '../../structures/partition-tree';
import { radixSort } from '../../structures/radix-sort';
import { Slab } from '../../structures/slab';
import type { Eye } from '../../geometry/eye';
import type { Shelf, Stored } from '../memory/budget';
import type { Cones } from '../cones/cones';
import type { Landings } from '../rays/landings';
import type { Finding, Subset } from '../sight/observer';
import { JUST_LEFT, JUST_RIGHT, Ray } from '../rays/ray';
import { landingsShelf, shelfOf, type Site, type Solver } from './solver';
import { viewingSlab, type ViewingSlab } from '../cells/viewing-slab';

/** No cell is cut that this few cones cross. */
const SMALLEST_CUT = 8;
/** Times `partSize`, the largest cutting that a lazy index builds whole. */
const BYTES_PER_PART = 512;

/** Cones as wedges. Even lines come towards the viewer, so in the frame they bound a cone on the right. */
class ConeWedges implements Wedges {
  constructor(public cones: Cones) {}

  boundary(key: number, level: number): number {
    return key + ((key ^ level) & 1);
  }

  contains(key: number, eye: Eye): boolean {
    const { cones } = this;
    return eye.side(cones.from(key), cones.to(key)) > 0 && eye.side(cones.from(key + 1), cones.to(key + 1)) > 0;
  }
}

/** The first and last keys are left out: if one is seen, it is a ray hit. */
const innerKeys = (cones: Cones): number[] => sequence(Math.max(0, cones.count - 2)).map((i) => i + 1);

/** The last cells, with room to spare. The factors are measured. */
function cellsOfCutting({ lines, bottom, top }: ViewingSlab, limit: number): number {
  // The first line and the last are the diagonal's own.
  const slab = new Slab(lines, sequence(lines.count - 1).slice(1), bottom, top);
  const r = lines.count / limit;
  return 6 * r + (4 * Math.log2(2 * r) * slab.countCrossings()) / limit ** 2;
}

interface Stabber extends Stored {
  frame: Frame;
  structure: PartitionTree | Cutting;
}

export class StabbingSolver implements Solver {
  private readonly landings: Shelf<Landings>;
  private readonly stabbers: Shelf<Stabber>;
  private readonly ray: Ray;
  private readonly wedges = new ConeWedges(undefined!);
  private readonly stab: Stab;

  /** With `r`, cuttings go above the trees. */
  constructor(
    private readonly site: Site,
    r?: number,
  ) {
    const { settings, budget } = site;
    const { xy, polygon } = site.passages.mesh;
    this.landings = landingsShelf(site);
    this.ray = new Ray(site.eye);
    this.stab = {
      eye: site.eye,
      frame: undefined!,
      wedges: this.wedges,
      low: 0,
      high: 0,
      found: site.sight.keys,
      onSubset: undefined,
    };
    this.stabbers = shelfOf(site, (cones, passage) => {
      // As in the paper, r shrinks with the subpolygon, so that only the top of the decomposition is cut.
      const limit = Math.max(
        SMALLEST_CUT,
        Math.ceil(cones.count / Math.max(1, ((r ?? 1) * passage.scope) / polygon.n)),
      );
      const toCut = cones.count > limit ? viewingSlab(xy, cones, passage) : undefined;
      const cellBytes = PartitionTree.bytesFor(Math.min(limit, cones.count)) + (r ? 4 * ARRAY_OVERHEAD : 0);
      const cells = !toCut
        ? 1
        : settings.lazy && cones.count > settings.partSize
          ? Infinity
          : cellsOfCutting(toCut, limit);
      // A lazy index cuts a large cutting only along its queries' ways down.
      const deferred =
        toCut && settings.lazy && cells * cellBytes > Math.min(BYTES_PER_PART * settings.partSize, budget.room / 4);
      const defer: Defer = (build) => budget.defer(() => ({ bytes: cellBytes + 16 * cones.count, build }));
      const build = (): Stabber => {
        const { lines, bottom, top } = toCut ?? viewingSlab(xy, cones, passage);
        const [wedges, keys] = [new ConeWedges(cones), innerKeys(cones)];
        const structure = r
          ? new Cutting(lines, wedges, keys, [bottom, top], limit, { defer: deferred ? defer : undefined })
          : new PartitionTree(lines, wedges, keys);
        return {
          frame: lines.frame,
          structure,
          bytes: structure.bytes + ARRAY_OVERHEAD,
          cells: r ? (structure as Cutting).cells : 0,
        };
      };
      const cellsBytes = deferred ? Lines.bytesFor(2 * cones.count) : cells * cellBytes;
      return { bytes: ARRAY_OVERHEAD + (r ? 8 * cones.count : 0) + cellsBytes, build };
    });
  }

  look(passage: number, right: number, left: number): void {
    const { ray, stab } = this;
    const { sight, eye } = this.site;
    const { keys, observer } = sight;
    const landings = this.landings.get(passage);
    const low = landings.land(ray.aimAt(right, JUST_LEFT));
    const high = landings.landFurtherLeft(ray.aimAt(left, JUST_RIGHT));
    const { frame, structure } = this.stabbers.get(passage);
    frame.measure(eye.x, eye.y, eye.blur);
    this.wedges.cones = landings.cones;
    stab.frame = frame;
    stab.low = low + 1;
    stab.high = high - 1;
    keys.length = 0;
    keys.push(low);
    if (observer) observer.lookedUp(passage, landings.cones, right, left, this.watchedStab(structure));
    else structure.stab(stab);
    radixSort(keys.data, 1, keys.length, high);
    if (high > low) keys.push(high);
    sight.addKeys(landings.cones, right, left);
  }

  private watchedStab(structure: PartitionTree | Cutting): Finding {
    const subsets: Subset[] = [];
    const cells: CuttingCell[] = [];
    const stab: Stab = { ...this.stab, onSubset: (keys, canonical) => subsets.push({ keys, canonical }) };
    if (structure instanceof Cutting) {
      structure.stab(stab, (cell) => cells.push(cell));
      return { solver: 'cutting', structure, cells, subsets };
    }
    structure.stab(stab);
    return { solver: 'partition-tree', subsets };
  }
}
