// What the inspector asks and is told. Every vertex and edge id is the file's own.

import type { Element, MethodName, Viewpoint } from './polygon';
import type { Box, Color, Layer, XY } from '../scene/scene';

/** What can be seen through a passage: a vertex, an edge, or a diagonal that a later step looks through. */
export type Item = Element | { diagonal: [number, number] };

export function nameItem(item: Item): string {
  if ('diagonal' in item) return `diagonal ${item.diagonal.join('–')}`;
  return 'vertex' in item ? `vertex ${item.vertex}` : `edge ${item.edge}`;
}

/** An item as one passage's structure holds it. */
export interface Entry {
  key: number;
  item: Item;
  /** Whether the query's clipping kept it. */
  kept?: boolean;
  /** Which canonical subset it came in. */
  subset?: number;
}

/** The series' colours but the two that elements and cells have. */
export const subsetColor = (subset: number): Color => ({ series: 3 + (subset % 6) });

export type StepKind = 'locate' | 'look-up' | 'clip' | 'merge' | 'shoot' | 'expand' | 'recall' | 'report';

export interface StepSummary {
  kind: StepKind;
  /** A few words on where the step works. */
  subject: string;
  /** One sentence: what happened, and what it cost. */
  text: string;
  /** In search steps. Those of a trace add up to the query's. */
  cost: number;
  /** The node of Ψ that the query has reached. */
  node?: number;
  /** The look-up that the step belongs to, counted from 0. */
  look?: number;
}

export interface LookSummary {
  /** The same passage has the same id for every viewpoint. */
  passage: number;
  name: string;
  /** For a look-up in a persistent tree: the version read, and how many there are. In a tile, both are its own. */
  stored?: CellRef & { in: 'arrangement' | 'intervals'; versions: number };
}

export interface TraceSummary {
  inside: boolean;
  steps: StepSummary[];
  looks: LookSummary[];
  /** For each node of Ψ that the query visited, the rows that lead to it. */
  route: string[][];
}

/** Something that needs an inset when its `width`, in the polygon's units, is fewer than `pixels` on the canvas. */
export interface CloseUp {
  title: string;
  box: Box;
  width: number;
  pixels: number;
}

/** The id of the ring that is drawn round a small cell. The cell's own inset leaves it out. */
export const CELL_FINDER = 'finder';

export interface Picture {
  layers: Layer[];
  /** What to zoom to. Missing when there is nothing to see. */
  box?: Box;
  closeUps?: CloseUp[];
}

/** A version of a look-up's persistent tree, and so a cell or an interval. Each tile has a tree of its own. */
export interface CellRef {
  version: number;
  tile?: string;
}

export interface VersionRef extends CellRef {
  viewpoint: Viewpoint;
  look: number;
}

export interface Change {
  entered: Entry[];
  left: Entry[];
}

export interface CellDetails extends Picture {
  entries: Entry[];
  cells: number;
  lines: number;
  linesDrawn: number;
  /** In a tile: the lines of the whole arrangement, equal ones included. */
  linesInAll?: number;
  /** The lines that bound the cell, each with the cell across it. */
  sides: { through: [number, number]; across: number }[];
  /** The sides of its tile that bound the cell, and have a tile beyond them. */
  tileSides: { side: number; name: string }[];
  change?: Change;
}

export interface VersionNode {
  id: number;
  /** Against the other version: stored once for both, the same node with its spare slot in use, or not in the other. */
  status: 'shared' | 'changed' | 'new';
  size: number;
  /** A branch sends the keys below `split` to its first child, and a search tests its `pivot`. */
  split?: number;
  pivot?: Entry;
  children?: [VersionNode, VersionNode];
  entries?: Entry[];
}

export interface VersionDetails extends Picture {
  root: VersionNode | null;
  versions: number;
  /** The version that it is compared with. */
  other: number;
  change: Change;
}

export type TreeName = 'psi' | 'balanced';

export interface Row {
  id: string;
  label: string;
  detail: string;
  tooltip: string;
  /** A codicon. */
  icon: string;
  expandable: boolean;
  /** For a node of Ψ. */
  node?: { id: number; border: boolean; children: number };
}

export interface TreeInfo {
  /** The numbers of nodes and of levels. */
  size: number;
  depths: number;
  /** Whether it is the one that the current method's queries walk. */
  inUse: boolean;
  summary: string;
}

export type StructureLayer = 'triangulation' | 'balanced' | 'cores' | 'triangles' | 'gates' | 'bridges' | 'rays';

/** Levels below `depth` are left out, and so is what cannot be made out in `view`. */
export interface StructureRequest {
  layers: StructureLayer[];
  depth: number;
  view?: { box: Box; pixel: number };
}

export interface StructureShapes {
  shapes: Partial<Record<StructureLayer, Layer['shapes']>>;
  depths: number;
  /** How many things in view were left out, as too small or too many. */
  omitted: number;
  /** Whether another view would get other shapes. */
  culled: boolean;
}

export interface Obstruction extends Picture {
  text: string;
  /** The vertex at which the shortest path first bends. */
  blocker?: number;
  /** The vertices on the shortest path, between its two ends. */
  via: number[];
  length: number;
}

export type Comparison = { method: MethodName } & (
  { agrees: boolean; ms: number; steps: number; bytes: number } | { refused: string; reason: string }
);

export const INSPECTOR_TABS = ['trace', 'cell', 'version', 'hidden', 'compare'] as const;
export type InspectorTab = (typeof INSPECTOR_TABS)[number];

declare module './calls' {
  interface WorkerCalls {
    'inspect.trace'(viewpoint: Viewpoint): TraceSummary;
    'inspect.step'(viewpoint: Viewpoint, step: number): Picture & { entries: Entry[] };
    'inspect.entry'(viewpoint: Viewpoint, look: number, key: number): Layer[];
    'inspect.cell'(ref: VersionRef, cameFrom?: CellRef): CellDetails;
    'inspect.crossTile'(ref: VersionRef, side: number): CellRef;
    /** Without `other`, against the version before. */
    'inspect.version'(ref: VersionRef, other?: number): VersionDetails;
    'inspect.tree'(tree: TreeName): TreeInfo;
    /** A tree's name is the id above its top rows. */
    'inspect.rows'(parent: string): Row[];
    /** The rows from the top of its tree down to a row. */
    'inspect.path'(id: string): Row[];
    'inspect.rowAt'(tree: TreeName, point: XY): string | null;
    'inspect.highlight'(id: string): Picture & { row: Row };
    'inspect.structures'(request: StructureRequest): StructureShapes;
    'inspect.hidden'(viewpoint: Viewpoint, target: Viewpoint): Obstruction;
    'inspect.compare'(viewpoint: Viewpoint, method: MethodName): Comparison;
  }
  interface HostCalls {
    /** With `show`, the side bar is opened for it. */
    'inspect.selected'(id: string, show: boolean): void;
  }
  interface ViewCalls {
    /** `at` is the viewpoint to take, or for `hidden` the target. */
    'inspect.open'(tab: InspectorTab, at?: Viewpoint): void;
    'inspect.showPsi'(): void;
    'inspect.select'(id: string, zoom: boolean): void;
    /** Without a point, asks for a click. */
    'inspect.reveal'(tree: TreeName, point?: XY): void;
  }
}
