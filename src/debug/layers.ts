// A watch as a layer of the scene. What is cut off or rounded is dashed and hollow, and a cut-off ring stays open.

import { type Watch, watchLayerId } from '../protocol/debug';
import type { Layer, Mark, Style } from '../scene/scene';
import { type Figure, isFiniteAt, type Part } from './figure';
import type { Snapshot } from './value';

export function watchLayer(watch: Watch, { parts }: Figure, { cut, rounded }: Omit<Snapshot, 'value'>): Layer {
  const color = { series: watch.color };
  const doubtful = Boolean(cut ?? rounded);
  const shapes = parts.flatMap((part, index) => {
    const style: Style = {
      arrows: !watch.arrows || part.kind === 'points' ? 'none' : 'along',
      radius: part.kind === 'points' ? 3.5 : 2.5,
    };
    const name = parts.length > 1 ? `${watch.expression}, part ${index}` : watch.expression;
    const tooltip = [name, cut, rounded].filter(Boolean).join('\n');
    return pieces(part, Boolean(cut)).map(({ from, shape }): Mark => ({
      ...shape,
      style,
      tooltip,
      pointLabels: watch.labels && part.xy.length > 2 ? { from } : undefined,
      label: watch.labels && part.xy.length === 2 && parts.length === 1 ? watch.expression : undefined,
    }));
  });
  return {
    id: watchLayerId(watch.expression),
    pickable: true,
    fit: true,
    style: {
      stroke: color,
      fill: color,
      fillOpacity: 0.1,
      marker: doubtful ? 'ring' : 'dot',
      dash: doubtful ? 'dashed' : 'solid',
    },
    shapes,
  };
}

/** The part as one shape, or as the runs between its points that are not finite, each with its first index. */
function pieces({ kind, xy, ringStarts }: Part, cut: boolean): { from: number; shape: Mark }[] {
  if (kind === 'polygon' && !cut && xy.every(Number.isFinite))
    return [{ from: 0, shape: { kind: 'region', xy, ringStarts } }];
  const runs: { from: number; shape: Mark }[] = [];
  const step = kind === 'segments' ? 2 : 1;
  const starts = new Set(ringStarts);
  for (let from = 0, i = 0; i <= xy.length / 2; i += step) {
    const broken = !isFiniteAt(xy, i) || !isFiniteAt(xy, i + step - 1);
    if (!broken && !starts.has(i)) continue;
    if (i > from)
      runs.push({ from, shape: { kind: kind === 'polygon' ? 'path' : kind, xy: xy.slice(2 * from, 2 * i) } });
    from = broken ? i + step : i;
  }
  return runs;
}
