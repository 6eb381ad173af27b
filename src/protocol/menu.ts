// What a command gets as its argument from the canvas's context menu. Its keys also work in `when` clauses.

import type { XY } from '../scene/scene';
import type { Edit } from './editing';
import type { Element, Viewpoint } from './polygon';

export interface MenuContext {
  webviewSection: 'canvas';
  sightlinePoint: XY;
  /** The same place, snapped as a click would be. */
  sightlineViewpoint: Viewpoint;
  sightlineElement?: Element;
  sightlineOver: 'vertex' | 'edge' | 'nothing';
  sightlineEditable: boolean;
  /** Deleting the vertex there, or inserting one on the edge there. */
  sightlineEdit?: { edit: Edit; version: number };
}
