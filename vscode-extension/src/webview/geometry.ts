// What goes to the layout worker and comes back. There are only sizes and indices: no name ever
// passes through Graphviz, so none can be taken for its escapes or markup.

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Sketch {
  nodes: (Size & { start: boolean })[];
  edges: { from: number; to: number; label: Size }[];
}

export interface Arrow {
  /** A cubic Bézier spline. */
  points: Point[];
  tip: Point;
}

export interface Layout extends Size {
  nodes: Point[];
  edges: (Arrow & { label: Point })[];
}

export type LayoutAnswer = { layout: Layout } | { error: string };
