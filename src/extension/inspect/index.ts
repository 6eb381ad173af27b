// The inspector's commands, and its two tree views in the side bar.

import type { MenuContext } from '../../protocol/menu';
import type { InspectorTab } from '../../protocol/inspect';
import type { Canvas } from '../canvas';
import type { Sightline } from '../sightline';
import { DecompositionView } from './tree-view';

const TAB_COMMANDS: Record<InspectorTab, `sightline.${string}`> = {
  trace: 'sightline.stepThroughQuery',
  cell: 'sightline.inspectCell',
  version: 'sightline.inspectTreeVersion',
  hidden: 'sightline.whyHidden',
  compare: 'sightline.compareMethods',
};

export function registerInspect(sightline: Sightline): void {
  const { canvases } = sightline;
  /** A command may come from the walkthrough, which can be in front of the canvas. */
  const inFront = (): Canvas => {
    const canvas = canvases.require();
    if (!canvas.panel.visible) canvas.panel.reveal();
    return canvas;
  };
  for (const [tab, command] of Object.entries(TAB_COMMANDS)) {
    sightline.command(command, (menu?: Partial<MenuContext>) =>
      inFront().notify('inspect.open', tab as InspectorTab, menu?.sightlineViewpoint),
    );
  }
  sightline.command('sightline.showPsiTree', () => inFront().notify('inspect.showPsi'));
  sightline.command('sightline.revealNode', (menu?: Partial<MenuContext>) =>
    inFront().notify('inspect.reveal', 'psi', menu?.sightlinePoint),
  );
  sightline.command('sightline.revealPart', (menu?: Partial<MenuContext>) =>
    inFront().notify('inspect.reveal', 'balanced', menu?.sightlinePoint),
  );
  sightline.command('sightline.zoomToRow', (id: string) => canvases.active?.notify('inspect.select', id, true));
  sightline.command('sightline.useOuterRing', () => canvases.active?.source.configure({ outerRingOnly: true }));
  sightline.command('sightline.exportPicture', async () => (await import('./picture')).exportPicture(inFront()));

  const [psi, balanced] = (['psi', 'balanced'] as const).map((tree) => new DecompositionView(tree, canvases));
  const listen = (canvas: Canvas): void =>
    canvas.handle('inspect.selected', (id, show) => (id.startsWith('part:') ? balanced : psi).reveal(canvas, id, show));
  sightline.own(psi, balanced, canvases.onDidOpen(listen));
}
