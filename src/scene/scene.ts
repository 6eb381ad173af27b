// A picture as plain data: layers of points, paths and regions in the polygon's coordinates. The canvas and
// the SVG writer draw the same scene. It crosses threads and postMessage, so it holds no functions or classes.

export type XY = readonly [number, number];

/** x0, y0, x1, y1, … A typed array takes its whole buffer along when posted: `slice` it, never `subarray`. */
export type Coordinates = Float64Array | readonly number[];

export interface Box {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

/** What a colour means. Each theme gives every role a value: see palette.ts. */
export type ColorRole =
  | 'background'
  | 'foreground'
  | 'muted'
  | 'interior'
  | 'wall'
  | 'visible'
  | 'window'
  | 'viewpoint'
  | 'selection'
  | 'error'
  | 'warning'
  | 'missing'
  | 'extra';

export type Color =
  | ColorRole
  /** One of a cycle of colours that colour-blind users can tell apart. */
  | { series: number }
  /** A place on a sequential scale, from 0 to 1. */
  | { ramp: number }
  /** A colour that a user wrote. One that is not a plain CSS colour is drawn as `foreground`. */
  | { css: string };

/** A shape's style overrides its layer's, field by field. Sizes are CSS pixels, whatever the zoom. */
export interface Style {
  /** Lines, outlines and markers. Default `foreground`; `none` leaves a region without an outline. */
  stroke?: Color | 'none';
  /** Regions only. Default `none`. */
  fill?: Color | 'none';
  /** Default 0.25. */
  fillOpacity?: number;
  /** The fill is strongest at this point and fades with distance. A picture that ignores this loses no information. */
  glow?: XY;
  /** Of the stroke. Default 1. */
  opacity?: number;
  /** Default 1.5. With 0, only markers and labels are drawn. */
  width?: number;
  dash?: 'solid' | 'dashed' | 'dotted';
  /** Shades a region with diagonal lines as well, so that it does not depend on colour alone. */
  hatch?: 'rising' | 'falling';
  /** Drawn at every point of the shape. Default `dot` for points and `none` otherwise. */
  marker?: 'none' | 'dot' | 'ring' | 'square' | 'diamond' | 'cross';
  /** Of a marker. Default 3.5. */
  radius?: number;
  /** An arrowhead on each side that is long enough on screen, or only at the end of the path or of each segment. */
  arrows?: 'none' | 'along' | 'end';
}

interface MarkBase {
  /** Reported by hover and click hooks. Unique within its layer. */
  id?: string;
  xy: Coordinates;
  style?: Style;
  /** Written beside the shape, where there is room. */
  label?: string;
  /** Written beside each point, where there is room: the given texts, or indexes counted from the given number. */
  pointLabels?: readonly string[] | { from: number };
  /** Shown when the pointer is over the shape. Plain text; may have several lines. */
  tooltip?: string;
}

/** One thing to draw. A user's `Shape` is drawn as one or more of these. */
export type Mark =
  | (MarkBase & { kind: 'points' })
  | (MarkBase & { kind: 'path'; closed?: boolean })
  /** Separate segments: points 0 to 1, 2 to 3, … */
  | (MarkBase & { kind: 'segments' })
  /**
   * Open rings end to end, filled by the even-odd rule: a polygon with holes, or many disjoint ones.
   * `ringStarts` lists the first point of each ring, beginning with 0. Without it there is one ring.
   */
  | (MarkBase & { kind: 'region'; ringStarts?: Int32Array | readonly number[] });

/** Layers are drawn in rising `order`. These are the built-in ones; put others between them. */
export const ORDER = { interior: 0, structure: 10, boundary: 20, region: 30, overlay: 40, defect: 50, handle: 60 };

export interface Layer {
  /** Unique on a canvas. Begin it with the feature's name: `inspect.gates`. */
  id: string;
  /** A layer with a title is listed in the legend, with a toggle. */
  title?: string;
  /** The legend's heading above it. */
  group?: string;
  /** Default `ORDER.overlay`. */
  order?: number;
  /** Off until the user turns it on in the legend. */
  hidden?: boolean;
  /** Whether the pointer finds this layer's shapes, for tooltips and for hover and click hooks. */
  pickable?: boolean;
  /** Whether "Fit" takes this layer in. */
  fit?: boolean;
  style?: Style;
  /** Thousands of like things are drawn fastest as one shape. */
  shapes: readonly Mark[];
}

export type ThemeKind = 'light' | 'dark' | 'high-contrast' | 'high-contrast-light';

/** What the canvas shows: its visible layers in drawing order, and the part of the plane in view. */
export interface Scene {
  layers: readonly Layer[];
  view: Box;
  /** In CSS pixels. */
  width: number;
  height: number;
  theme: ThemeKind;
  yDown?: boolean;
}

export const DEFAULT_STYLE: Required<Omit<Style, 'hatch' | 'glow'>> = {
  stroke: 'foreground',
  fill: 'none',
  fillOpacity: 0.25,
  opacity: 1,
  width: 1.5,
  dash: 'solid',
  marker: 'none',
  radius: 3.5,
  arrows: 'none',
};

export type FullStyle = typeof DEFAULT_STYLE & Style;

export function styleOf(layer: Layer, shape: Mark | undefined): FullStyle {
  return { ...DEFAULT_STYLE, marker: shape?.kind === 'points' ? 'dot' : 'none', ...layer.style, ...shape?.style };
}

export const DASHES = { solid: [], dashed: [6, 4], dotted: [1.5, 3.5] };

/** The box round some coordinates, or undefined when none is finite. */
export function boxOf(lists: Iterable<Coordinates>): Box | undefined {
  const box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const xy of lists) {
    for (let i = 0; i + 1 < xy.length; i += 2) {
      if (!Number.isFinite(xy[i]) || !Number.isFinite(xy[i + 1])) continue;
      box.minX = Math.min(box.minX, xy[i]);
      box.maxX = Math.max(box.maxX, xy[i]);
      box.minY = Math.min(box.minY, xy[i + 1]);
      box.maxY = Math.max(box.maxY, xy[i + 1]);
    }
  }
  return box.minX <= box.maxX ? box : undefined;
}
