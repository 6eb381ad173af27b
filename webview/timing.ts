// Timings for the browser's profiler and for `npm run bench:editor`.

/** Only observers see every entry: the timeline keeps just the latest, so that it does not grow. */
export function noteTime(name: 'paint' | 'query', start: number): void {
  performance.clearMeasures(name);
  performance.measure(name, { start });
}
