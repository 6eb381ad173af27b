// Prints Markdown tables, and keeps count of the targets that are met.

export const tally = { met: 0, missed: [] as string[] };

/** Three significant digits. */
export function figure(value: number | undefined): string {
  if (value === undefined || !Number.isFinite(value)) return '–';
  return value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
}

export const megabytes = (bytes: number | undefined): string => figure(bytes && bytes / 2 ** 20);

/** A figure beside its target, if it has one. A figure that could not be measured misses. */
export function against(
  what: string,
  value: number,
  relation: '≥' | '≤',
  target: number | undefined,
  unit = '×',
): string {
  const shown = Number.isFinite(value) ? figure(value) + unit : '–';
  if (target === undefined) return shown;
  const met = relation === '≥' ? value >= target : value <= target;
  if (met) tally.met++;
  else tally.missed.push(`${what}: ${shown}, target ${relation} ${target}${unit}`);
  return `${shown} (${relation} ${target} ${met ? 'met' : 'MISSED'})`;
}

export function printTable(caption: string, header: string[], rows: (string | number)[][]): void {
  const lines = [header, ...rows].map((row) => row.map((cell) => cell.toLocaleString('en-US')));
  const widths = header.map((_, column) => Math.max(3, ...lines.map((line) => line[column].length)));
  const print = (cells: string[]): string =>
    `| ${cells.map((cell, i) => (i === 0 ? cell.padEnd(widths[i]) : cell.padStart(widths[i]))).join(' | ')} |`;
  const rule = widths.map((width, i) => '-'.repeat(width - 1) + (i === 0 ? '-' : ':'));
  console.log(['', caption, '', ...[lines[0], rule, ...lines.slice(1)].map(print)].join('\n'));
}

/** The least-squares slope of y against x. */
export function slope(points: [x: number, y: number][]): number {
  const usable = points.filter((point) => point.every(Number.isFinite));
  const [meanX, meanY] = [0, 1].map((axis) => usable.reduce((sum, point) => sum + point[axis], 0) / usable.length);
  const sum = (term: (x: number, y: number) => number): number =>
    usable.reduce((total, [x, y]) => total + term(x - meanX, y - meanY), 0);
  return sum((x, y) => x * y) / sum((x) => x * x);
}

/** The e of the best fit y = c·x^e. */
export const exponent = (points: [x: number, y: number][]): number =>
  slope(points.map(([x, y]) => [Math.log(x), Math.log(y)]));
