// Every layer on the canvas, by the feature that set it, and which of them the user has switched off.

import { type Box, boxOf, type Layer, ORDER } from '../../src/scene/scene';
import { remembered } from '../host';
import { Emitter } from '../signal';

export const orderOf = (layer: Layer): number => layer.order ?? ORDER.overlay;

export class Layers {
  readonly changed = new Emitter();
  /** The user's choices in the legend, by layer id. */
  readonly toggles = remembered<Record<string, boolean>>('layers', {});
  private readonly byOwner = new Map<string, readonly Layer[]>();

  constructor() {
    this.toggles.on(() => this.changed.fire());
  }

  /** Replaces all of one owner's layers. Layers and their coordinates must not be changed afterwards. */
  set(owner: string, layers: readonly Layer[]): void {
    if (layers.length === 0 && !this.byOwner.get(owner)?.length) return;
    this.byOwner.set(owner, layers);
    this.changed.fire();
  }

  /** In the order that their owners first set them. */
  get all(): Layer[] {
    return [...this.byOwner.values()].flat();
  }

  /** In drawing order. */
  get visible(): Layer[] {
    return this.all.filter((layer) => this.isVisible(layer)).sort((a, b) => orderOf(a) - orderOf(b));
  }

  isVisible(layer: Pick<Layer, 'id' | 'hidden'>): boolean {
    return this.toggles.value[layer.id] ?? !layer.hidden;
  }

  setVisible(id: string, visible: boolean): void {
    this.toggles.value = { ...this.toggles.value, [id]: visible };
  }

  /** The box that "Fit" shows. */
  get extent(): Box | undefined {
    return boxOf(this.visible.flatMap((layer) => (layer.fit ? layer.shapes.map((shape) => shape.xy) : [])));
  }
}
