// Places a sketch with Graphviz's `dot`, left to right.
import type { Graph, Viz } from '@viz-js/viz';
import type { Arrow, Layout, Point, Size, Sketch } from './geometry';

const POINTS_PER_INCH = 72;
/** Room to the left of a start state, for its arrow. */
export const START_ARROW_LENGTH = 30;
/** Past this many edges, Graphviz gets fewer rounds to polish the picture. */
const POLISHED_EDGES = 50;

interface Output {
  bb: string;
  objects?: { name: string; pos?: string }[];
  edges?: { id?: string; pos?: string; lp?: string }[];
}

export function layOut(viz: Viz, sketch: Sketch): Layout {
  const output = viz.renderJSON(toGraph(sketch), { engine: 'dot' }) as Output;
  const [, , width = 0, height = 0] = output.bb.split(',').map(Number);
  const point = (text = ''): Point => {
    const [x = 0, y = 0] = text.split(',').map(Number);
    return { x, y: height - y };
  };
  // An edge's position is "e,TIP" and then the spline's points.
  const arrow = (text = ''): Arrow => {
    const [tip, ...points] = text.replace(/^e,/, '').split(/\s+/).map(point);
    return { tip: tip ?? point(), points };
  };
  const nodes = new Map(output.objects?.map((node) => [node.name, node]));
  const edges = new Map(output.edges?.map((edge) => [edge.id, edge]));
  return {
    width,
    height,
    nodes: sketch.nodes.map((_, index) => point(nodes.get(`n${index}`)?.pos)),
    edges: sketch.edges.map((_, index) => {
      const edge = edges.get(`e${index}`);
      return { ...arrow(edge?.pos), label: point(edge?.lp) };
    }),
  };
}

function toGraph({ nodes, edges }: Sketch): Graph {
  const starts = nodes.flatMap((node, index) => (node.start ? [index] : []));
  const effort =
    edges.length > POLISHED_EDGES ? { nslimit: 1, nslimit1: 2, mclimit: 0.3 } : undefined;
  return {
    graphAttributes: { rankdir: 'LR', nodesep: 0.42, ranksep: 0.35, ...effort },
    nodeAttributes: { shape: 'ellipse', fixedsize: true, label: '' },
    edgeAttributes: { arrowsize: 0.9 },
    nodes: [
      // `dot` breaks cycles by a search from the first node, so the start comes first and leftmost.
      ...starts.map((index) => ({ name: `s${index}`, attributes: { width: 0.01, height: 0.01 } })),
      ...nodes.map(({ width, height }, index) => ({
        name: `n${index}`,
        attributes: { width: width / POINTS_PER_INCH, height: height / POINTS_PER_INCH },
      })),
    ],
    edges: [
      // Keeps other edges out of the start arrow's way.
      ...starts.map((index) => ({
        tail: `s${index}`,
        head: `n${index}`,
        attributes: { weight: 100 },
      })),
      ...edges.map(({ from, to, label }, index) => ({
        tail: `n${from}`,
        head: `n${to}`,
        attributes: { id: `e${index}`, label: blank(label) },
      })),
    ],
  };
}

/** An empty label of a given size. */
function blank({ width, height }: Size): { html: string } {
  const size = `width="${Math.ceil(width)}" height="${Math.ceil(height)}"`;
  return { html: `<table border="0" fixedsize="true" ${size}><tr><td></td></tr></table>` };
}
