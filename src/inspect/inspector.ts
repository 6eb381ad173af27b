// Everything that can be asked about one index. It keeps the last query's recording, and reads the decompositions from
// the index's route. One that the method does not have is built by itself, once, and marked as not in use.

import { Balanced } from '../decomposition/balanced';
import { GeodesicTriangles } from '../decomposition/geodesic-triangles';
import { buildPsi } from '../decomposition/build-psi';
import { SightlineError } from '../geometry/errors';
import { type Mesh, triangulate } from '../geometry/mesh';
import { requireSimple } from '../geometry/polygon';
import { Stance } from '../geometry/stance';
import type { Viewpoint } from '../geometry/types';
import type { StructureLayer, StructureRequest, StructureShapes, TraceSummary } from '../protocol/inspect';
import type { XY } from '../scene/scene';
import type { Index } from '../library/create-index';
import { RayShots } from '../visibility/methods/ray-shots';
import { Routed } from '../visibility/methods/routed';
import { BalancedRoute } from '../visibility/routes/balanced';
import type { VisibilityIndex } from '../visibility/options/types';
import { BalancedOutline } from './balanced-outline';
import { summarizeLook, summarizeStep } from './narration';
import { type Outline, pathTo } from './outline';
import { PsiOutline } from './psi-outline';
import { type Look, psiRouteOf, record, type Recording } from './recording';
import {
  balancedPieces,
  MAX_PIECES,
  type Pieces,
  psiPieces,
  rayPieces,
  structureShapes,
  triangulationPieces,
} from './structure-shapes';

export class Inspector {
  readonly index: Index;
  private last: { key: string; recording: Recording } | undefined;
  private psiOutline: PsiOutline | undefined;
  private balancedOutline: BalancedOutline | undefined;
  private readonly stances = new Map<Mesh, Stance>();
  private readonly pieces = new Map<StructureLayer, Pieces>();

  /** `index` must come from `createIndex`. */
  constructor(index: VisibilityIndex) {
    this.index = index as Index;
    this.stances.set(this.mesh, this.index.engine.stance);
  }

  get mesh(): Mesh {
    return this.index.engine.stance.mesh;
  }

  /** The polygon's own triangulation. That of a route on Ψ, or of ray shooting, has been cut along the geodesics. */
  get plainMesh(): Mesh {
    return psiRouteOf(this.index) || this.index.engine instanceof RayShots ? triangulate(this.mesh.polygon) : this.mesh;
  }

  get psi(): PsiOutline {
    const route = psiRouteOf(this.index);
    return (this.psiOutline ??= new PsiOutline(route?.psi ?? buildPsi(this.mesh), route?.layers));
  }

  get balanced(): BalancedOutline {
    if (this.balancedOutline) return this.balancedOutline;
    const { engine } = this.index;
    requireSimple(this.mesh.polygon, 'The balanced decomposition');
    const route = engine instanceof Routed && engine.route instanceof BalancedRoute ? engine.route : undefined;
    const own = (route ?? psiRouteOf(this.index)?.above)?.balanced;
    return (this.balancedOutline = new BalancedOutline(own ?? new Balanced(this.plainMesh), own !== undefined));
  }

  /** The tree that a row's id, or a tree's name, belongs to. */
  outline(id: string): Outline {
    return /^(balanced|part)\b/.test(id) ? this.balanced : this.psi;
  }

  rowAt(tree: string, [x, y]: XY): string | null {
    const outline = this.outline(tree);
    if (!this.stances.has(outline.mesh)) this.stances.set(outline.mesh, new Stance(outline.mesh));
    const stance = this.stances.get(outline.mesh)!;
    return stance.placePoint(x, y) ? outline.rowHolding(stance.halfEdge) : null;
  }

  recording(viewpoint: Viewpoint): Recording {
    const key = JSON.stringify(viewpoint);
    if (this.last?.key !== key) this.last = { key, recording: record(this.index, viewpoint) };
    return this.last.recording;
  }

  look(viewpoint: Viewpoint, index: number): Look {
    const look: Look | undefined = this.recording(viewpoint).looks[index];
    if (!look) throw new SightlineError('invalid-input', `The query has no look-up ${index}.`);
    return look;
  }

  trace(viewpoint: Viewpoint): TraceSummary {
    const recording = this.recording(viewpoint);
    const { view, events, looks } = recording;
    const nodes = new Set(events.flatMap(({ node }) => node ?? []));
    return {
      inside: view !== null,
      steps: events.map((event) => summarizeStep(recording, event)),
      looks: looks.map(summarizeLook),
      route: [...nodes].map((node) => pathTo(this.psi, `node:${node}`)),
    };
  }

  structures(request: StructureRequest): StructureShapes {
    const result: StructureShapes = { shapes: {}, depths: 0, omitted: 0, culled: false };
    for (const layer of request.layers) {
      if (!this.pieces.has(layer)) this.pieces.set(layer, this.gather(layer));
      const pieces = this.pieces.get(layer)!;
      const { shapes, omitted } = structureShapes(layer, pieces, request);
      result.shapes[layer] = shapes;
      result.depths = Math.max(result.depths, pieces.depths);
      result.omitted += omitted;
      result.culled ||= pieces.pieces.length > MAX_PIECES;
    }
    return result;
  }

  private gather(layer: StructureLayer): Pieces {
    if (layer === 'triangulation') return triangulationPieces(this.mesh);
    if (layer === 'balanced') return balancedPieces(this.balanced.balanced, this.balanced.info.depths);
    if (layer === 'rays') {
      const { engine } = this.index;
      requireSimple(this.mesh.polygon, 'The geodesic triangulation');
      return rayPieces(engine instanceof RayShots ? engine.index.triangles : new GeodesicTriangles(this.mesh));
    }
    return psiPieces(this.psi.psi, layer, this.psi.info.depths);
  }
}
