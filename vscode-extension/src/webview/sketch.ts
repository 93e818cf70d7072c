// Measures a graph's labels, to tell the layout how much room each thing needs.
import type { Graph, GraphState } from '../protocol';
import type { Size, Sketch } from './geometry';

export const FONT_FAMILY = 'Helvetica, Arial, sans-serif';
export const FONT_SIZE = 14;
export const LINE_HEIGHT = 16;

const DIAMETER = 44;
/** Names up to this wide get a circle, and longer ones an ellipse. */
const WIDEST_CIRCLE = 72;
const WRAP_AT = 24;

const ruler = new OffscreenCanvas(1, 1).getContext('2d');

export function sketchOf(graph: Graph): Sketch {
  const index = new Map(graph.states.map((state, at) => [state.name, at]));
  // Circles are all one size, as in a textbook.
  const diameter = Math.max(
    graph.groups.length > 0 ? DIAMETER + 6 : DIAMETER,
    ...graph.states.map(roomFor).filter((room) => room <= WIDEST_CIRCLE),
  );
  return {
    nodes: graph.states.map((state) => {
      const room = roomFor(state);
      const width = room <= diameter ? diameter : Math.ceil(room * 1.12);
      return { width, height: diameter, start: state.start };
    }),
    edges: graph.edges.map((edge) => ({
      from: index.get(edge.from) ?? 0,
      to: index.get(edge.to) ?? 0,
      label: sizeOf(wrap(edge.label)),
    })),
  };
}

/** Breaks a long list of symbols into lines. */
export function wrap(label: string): string[] {
  const lines: string[] = [];
  let line = '';
  for (const item of label.split(/(?<=, )/)) {
    if (line !== '' && line.length + item.length > WRAP_AT) {
      lines.push(line.trimEnd());
      line = '';
    }
    line += item;
  }
  return [...lines, line];
}

function roomFor(state: GraphState): number {
  return widthOf(state.label) + (state.accepting ? 24 : 18);
}

function sizeOf(lines: string[]): Size {
  return { width: Math.max(...lines.map(widthOf)) + 8, height: lines.length * LINE_HEIGHT + 2 };
}

function widthOf(text: string): number {
  if (!ruler) return text.length * FONT_SIZE;
  ruler.font = `${FONT_SIZE}px ${FONT_FAMILY}`;
  return Math.ceil(ruler.measureText(text).width);
}
