// All the shapes of a text as the canvas knows them, and what the user has chosen about them.

import type { ListKind } from '../format/settle';
import type { PackedShape } from '../geometry/shape';
import type { Defect } from '../repair/defect';

export type { ListKind };

export interface SheetShape extends PackedShape {
  /** Whether the text leaves its kind open, so that the user may choose. */
  loose?: boolean;
  /** One of the file's walls or obstacles. */
  solid?: boolean;
  /** For a polygon: its worst defect, or null if it has none. */
  defect?: Pick<Defect, 'severity' | 'message'> | null;
}

export interface Sheet {
  shapes: SheetShape[];
  /** What was assumed or passed over. */
  notes: string[];
  yDown: boolean;
  /** Whether the first shape is the file's `vertices`. */
  hasOwnPolygon: boolean;
  /** Whether the file holds a saved case, whose input is among the shapes. */
  hasCase?: boolean;
  /** The shape that queries look inside. */
  inside?: number;
}

/** `number` counts a file's overlays from 0, after its own polygon. */
export const titleOf = ({ name, kind }: Pick<PackedShape, 'name' | 'kind'>, number: number): string =>
  name ?? (number < 0 ? 'The polygon' : `${kind[0].toUpperCase()}${kind.slice(1)} ${number}`);

/** They last while the canvas is open, and change no file. */
export interface Choices {
  inside?: number;
  kinds?: Record<number, ListKind>;
  /** Texts whose shapes are added, on a canvas that has no file to add them to. */
  pasted?: string[];
}
