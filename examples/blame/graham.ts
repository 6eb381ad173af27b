// Graham's scan, as textbooks give it. It is right in exact arithmetic.

type Point = [number, number];

function cross(o: Point, a: Point, b: Point): number {
  return (a[0] - o[0]) * (b[1] - o[1]) - (a[1] - o[1]) * (b[0] - o[0]);
}

function distance(a: Point, b: Point): number {
  return (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2;
}

export function hull({ points }: { points: Point[] }): Point[] {
  const [lowest, ...rest] = [...points].sort((a, b) => a[1] - b[1] || a[0] - b[0]);
  rest.sort((a, b) => -cross(lowest, a, b) || distance(lowest, a) - distance(lowest, b));
  const stack: Point[] = [lowest];
  for (const point of rest) {
    while (stack.length > 1 && cross(stack[stack.length - 2], stack[stack.length - 1], point) <= 0) stack.pop();
    stack.push(point);
  }
  return stack;
}
