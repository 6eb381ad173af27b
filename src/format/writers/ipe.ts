// A page for Ipe, in the shapes' own coordinates, which Ipe takes as points. Names go in the objects' `custom` field.

import type { Shape } from '../../geometry/shape';
import { writeNumber } from '../numbers';
import { escapeTex, strokesOf } from './figure';
import { escapeXml, tag, writePair } from './layout';

/** A mark is a symbol, which a document has to define. */
const STYLE = `<ipestyle name="sightline">
<symbol name="mark/disk(sx)" transformations="translations"><path fill="sym-stroke">0.6 0 0 0.6 0 0 e</path></symbol>
</ipestyle>`;

function object(shape: Shape): string {
  const { kind, name, points, radius } = shape;
  const about = { custom: name, stroke: 'black' };
  if (kind === 'label')
    return tag('text', { pos: writePair(points[0]), stroke: 'black', type: 'label' }, escapeXml(escapeTex(name ?? '')));
  if (kind === 'circle')
    return tag('path', about, `${writeNumber(radius!)} 0 0 ${writeNumber(radius!)} ${writePair(points[0])} e`);
  const marks = points.map((point) =>
    tag('use', { name: 'mark/disk(sx)', pos: writePair(point), size: 3, stroke: 'black' }),
  );
  if (kind === 'points') return tag('group', { custom: name }, `\n${marks.join('\n')}\n`);
  const { lines, closed } = strokesOf(shape);
  const steps = lines.flatMap((line) => [
    ...line.map((point, i) => `${writePair(point)} ${i === 0 ? 'm' : 'l'}`),
    ...(closed ? ['h'] : []),
  ]);
  const arrows = {
    arrow: kind === 'ray' || kind === 'line' ? 'normal/normal' : undefined,
    rarrow: kind === 'line' ? 'normal/normal' : undefined,
  };
  return steps.length === 0 ? '' : tag('path', { ...about, ...arrows }, `\n${steps.join('\n')}\n`);
}

export const writeIpe = (shapes: readonly Shape[]): string =>
  [
    '<?xml version="1.0"?>',
    '<ipe version="70218" creator="Sightline">',
    STYLE,
    '<page>',
    ...shapes.map(object),
    '</page>',
    '</ipe>\n',
  ].join('\n');
