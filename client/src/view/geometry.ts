// What gestures need to know of shapes, in pixels with y down. The server draws all that is at rest.
import type { Point, Size } from '../protocol';

/** The pixels in one step of the grid. */
export const STEP = 108;
const LOOSENESS = 0.3915;
const LOOP = { spread: 15, reach: 40 };

export type Box = Point & Size;

/** A circle, or for a long name an oblong with round ends. */
export interface Shape extends Point {
  radius: number;
  halfWidth: number;
}

/** A cubic Bézier curve. */
export type Curve = [Point, Point, Point, Point];

export function inPixels({ x, y }: Point): Point {
  return { x: x * STEP, y: y * STEP };
}

export function snapped({ x, y }: Point): Point {
  return { x: Math.round((2 * x) / STEP) / 2, y: Math.round((2 * y) / STEP) / 2 };
}

/** The point at some distance outside a shape, in a direction in degrees anticlockwise. */
export function beside({ x, y, radius, halfWidth }: Shape, degrees: number, reach = 0): Point {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const [straight, across, up] = [halfWidth - radius, Math.abs(cos), Math.abs(sin)];
  const length =
    across * radius < straight * up
      ? radius / up
      : straight * across + Math.sqrt(Math.max(0, radius ** 2 - (straight * up) ** 2));
  return { x: x + cos * (length + reach), y: y - sin * (length + reach) };
}

/** How far a point is outside a shape; negative within it. */
export function distanceTo(shape: Shape, { x, y }: Point): number {
  const across = Math.max(0, Math.abs(x - shape.x) - (shape.halfWidth - shape.radius));
  return Math.hypot(across, y - shape.y) - shape.radius;
}

/**
 * An arrow that is being drawn, or that follows a dragged state.
 * @param degrees a loop's direction, or another arrow's bend to the left
 */
export function curveOf(from: Shape, to: Shape, degrees: number): Curve {
  if (from === to) {
    const { spread, reach } = LOOP;
    return [
      beside(from, degrees + spread),
      beside(from, degrees + 2 * spread, reach),
      beside(from, degrees - 2 * spread, reach),
      beside(from, degrees - spread),
    ];
  }
  const heading = (Math.atan2(from.y - to.y, to.x - from.x) * 180) / Math.PI;
  const [out, back] = [heading + degrees, heading + 180 - degrees];
  const [start, end] = [beside(from, out), beside(to, back)];
  const pull = LOOSENESS * Math.hypot(end.x - start.x, end.y - start.y);
  return [start, beside(from, out, pull), beside(to, back, pull), end];
}

export function pointOn([a, b, c, d]: Curve, t: number): Point {
  const u = 1 - t;
  const mix = (axis: keyof Point): number =>
    u ** 3 * a[axis] + 3 * u * u * t * b[axis] + 3 * u * t * t * c[axis] + t ** 3 * d[axis];
  return { x: mix('x'), y: mix('y') };
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}
