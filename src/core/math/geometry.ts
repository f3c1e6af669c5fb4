// Points in a plane, and SVG path data through them.

export type Point = readonly [x: number, y: number];

export const rounded = (value: number): number => Math.round(100 * value) / 100;

export function polyline(points: Point[]): string {
  let path = '';
  let last: Point = [Infinity, 0];
  points.forEach((point, index) => {
    const [x, y] = point;
    // A point within about a pixel of the previous one is skipped, since it would not be seen.
    if (Math.abs(x - last[0]) + Math.abs(y - last[1]) < 1.5 && index < points.length - 1) return;
    path += `${path ? 'L' : 'M'}${rounded(x)} ${rounded(y)}`;
    last = point;
  });
  return path;
}

export function circle([x, y]: Point, radius: number): string {
  const r = rounded(radius);
  return `M${rounded(x - r)} ${rounded(y)}a${r} ${r} 0 0 0 ${2 * r} 0a${r} ${r} 0 0 0 ${-2 * r} 0`;
}

/** The shorter arc of this radius between two points, in the given direction. */
export function arc([x0, y0]: Point, [x1, y1]: Point, radius: number, isClockwise: boolean): string {
  const r = rounded(radius);
  return `M${rounded(x0)} ${rounded(y0)}A${r} ${r} 0 0 ${Number(isClockwise)} ${rounded(x1)} ${rounded(y1)}`;
}

/** A solid arrowhead with its tip at `tip`, coming from the direction of `from`. */
export function arrowhead([x, y]: Point, from: Point, size: number): string {
  const angle = Math.atan2(from[1] - y, from[0] - x);
  const corner = (turn: number): Point => [x + size * Math.cos(angle + turn), y + size * Math.sin(angle + turn)];
  return polyline([[x, y], corner(0.42), corner(-0.42)]);
}
