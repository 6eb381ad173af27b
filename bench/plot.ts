// Log-log line charts as one SVG, on a white ground so that it reads in any theme.

import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './paths';

export interface Series {
  name: string;
  points: [x: number, y: number][];
  /** A text beside each point. */
  labels?: string[];
}

export interface Chart {
  title: string;
  xLabel: string;
  yLabel: string;
  series: Series[];
}

// The palette of Okabe and Ito, which colour-blind readers can tell apart; past it, lines are dashed.
const COLOURS = ['#000000', '#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00'];
const CELL = { width: 360, height: 290 };
const MARGIN = { left: 62, right: 26, top: 32, bottom: 46 };
const LEGEND = { item: 150, row: 22 };

function text(x: number, y: number, content: string, attributes = 'text-anchor="middle"'): string {
  const safe = content.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}" ${attributes}>${safe}</text>`;
}

const stroke = (index: number): string =>
  `fill="none" stroke="${COLOURS[index % COLOURS.length]}" stroke-width="1.8"${index < COLOURS.length ? '' : ' stroke-dasharray="5 3"'}`;

function axis(values: number[], from: number, to: number): { place: (value: number) => number; ticks: number[] } {
  const [low, high] = [Math.log10(Math.min(...values)) - 0.08, Math.log10(Math.max(...values)) + 0.08];
  const multiples =
    high - low > 2.5
      ? [1]
      : high - low > 0.8
        ? [1, 2, 5]
        : high - low > 0.35
          ? [1, 1.5, 2, 3, 4, 5, 7]
          : [1, 1.2, 1.4, 1.6, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8, 9];
  const decades = Array.from({ length: Math.ceil(high - low) + 1 }, (_, i) => 10 ** (Math.floor(low) + i));
  const ticks = decades.flatMap((decade) => multiples.map((multiple) => multiple * decade));
  return {
    place: (value) => from + ((Math.log10(value) - low) / (high - low)) * (to - from),
    ticks: ticks.filter((tick) => Math.log10(tick) >= low && Math.log10(tick) <= high),
  };
}

/** Zero has no place on a logarithmic axis: `vertex` can answer in no steps. */
const isPositive = (point: number[]): boolean => point.every((value) => value > 0);

function draw({ title, xLabel, yLabel, series }: Chart, names: string[]): string[] {
  const all = series.flatMap(({ points }) => points).filter(isPositive);
  if (all.length === 0) return [text(CELL.width / 2, CELL.height / 2, `${title}: nothing was measured`)];
  const [left, right, top, bottom] = [MARGIN.left, CELL.width - MARGIN.right, MARGIN.top, CELL.height - MARGIN.bottom];
  const x = axis(
    all.map((point) => point[0]),
    left,
    right,
  );
  const y = axis(
    all.map((point) => point[1]),
    bottom,
    top,
  );
  const short = (value: number): string =>
    value.toLocaleString('en-US', { notation: 'compact', maximumSignificantDigits: 2 });
  const grid = [
    ...x.ticks.map((tick) => `M${x.place(tick).toFixed(1)} ${top}V${bottom}`),
    ...y.ticks.map((tick) => `M${left} ${y.place(tick).toFixed(1)}H${right}`),
  ];
  return [
    text((left + right) / 2, 20, title, 'text-anchor="middle" font-weight="bold"'),
    text((left + right) / 2, CELL.height - 10, xLabel),
    text(-(top + bottom) / 2, 16, yLabel, 'text-anchor="middle" transform="rotate(-90)"'),
    `<path d="${grid.join('')}" stroke="#e4e4e4"/><path d="M${left} ${top}V${bottom}H${right}" fill="none" stroke="#777"/>`,
    ...x.ticks.map((tick) => text(x.place(tick), bottom + 16, short(tick))),
    ...y.ticks.map((tick) => text(left - 6, y.place(tick) + 4, short(tick), 'text-anchor="end"')),
    ...series.flatMap(({ name, points, labels }) => {
      const index = names.indexOf(name);
      const places = points.filter(isPositive).map((point) => [x.place(point[0]), y.place(point[1])]);
      return [
        `<polyline points="${places.map((place) => place.map((value) => value.toFixed(1))).join(' ')}" ${stroke(index)}/>`,
        ...places.map(
          ([cx, cy]) =>
            `<circle cx="${cx.toFixed(1)}" cy="${cy.toFixed(1)}" r="2.2" fill="${COLOURS[index % COLOURS.length]}"/>`,
        ),
        ...(labels ?? [])
          .filter((_, i) => isPositive(points[i]))
          .map((label, i) =>
            text(
              places[i][0],
              places[i][1] - 7,
              label,
              'text-anchor="middle" font-size="10" stroke="#fff" stroke-width="3" paint-order="stroke"',
            ),
          ),
      ];
    }),
  ];
}

/** Series of one name look alike in all charts. */
export function plot(charts: Chart[], columns: number): string {
  const names = [...new Set(charts.flatMap(({ series }) => series.map((one) => one.name)))];
  const width = columns * CELL.width;
  const perRow = Math.floor((width - MARGIN.left) / LEGEND.item);
  const legendTop = Math.ceil(charts.length / columns) * CELL.height + 14;
  const height = legendTop + Math.ceil(names.length / perRow) * LEGEND.row;
  const body = charts.flatMap((chart, i) => [
    `<g transform="translate(${(i % columns) * CELL.width} ${Math.floor(i / columns) * CELL.height})">`,
    ...draw(chart, names),
    '</g>',
  ]);
  const legend = names.map((label, i) => {
    const [x, y] = [MARGIN.left + (i % perRow) * LEGEND.item, legendTop + Math.floor(i / perRow) * LEGEND.row];
    return `<path d="M${x} ${y}h26" ${stroke(i)}/>${text(x + 32, y + 4, label, 'text-anchor="start"')}`;
  });
  const svg = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="12">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...body,
    ...legend,
    '</svg>\n',
  ];
  return svg.join('\n');
}

export function writePlot(name: string, charts: Chart[], columns: number): void {
  mkdirSync(join(ROOT, 'docs', 'images'), { recursive: true });
  writeFileSync(join(ROOT, 'docs', 'images', `${name}.svg`), plot(charts, columns));
  console.log(`\nWrote docs/images/${name}.svg.`);
}
