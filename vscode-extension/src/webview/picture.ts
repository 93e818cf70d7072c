// Draws a graph as SVG. Its attributes give black on white, which is what "Save SVG" writes; on the
// page, the style sheet overrides them with the theme's colours.
import type { Graph, GraphEdge, GraphState } from '../protocol';
import { svg } from './dom';
import type { Arrow, Layout, Point, Size, Sketch } from './geometry';
import { START_ARROW_LENGTH } from './graphviz';
import { FONT_FAMILY, FONT_SIZE, LINE_HEIGHT, wrap } from './sketch';

/** Okabe and Ito's palette, which colour-blind readers can tell apart. The runs' hues come last. */
const GROUP_COLOURS = ['#e69f00', '#009e73', '#d55e00', '#f0e442', '#56b4e9', '#cc79a7', '#0072b2'];
const MARGIN = 12;
const FADED = 0.45;

export function groupColour(group: number): string {
  return GROUP_COLOURS[group % GROUP_COLOURS.length] ?? 'none';
}

export function groupLabel(group: number): string {
  return `≡${group + 1}`;
}

export class Picture {
  readonly root: SVGGElement;
  readonly size: Size;
  private readonly states = new Map<string, { element: SVGGElement; centre: Point }>();
  private readonly edges = new Map<string, SVGGElement>();

  constructor(
    readonly graph: Graph,
    private readonly sketch: Sketch,
    private readonly layout: Layout,
  ) {
    this.size = { width: layout.width + 2 * MARGIN, height: layout.height + 2 * MARGIN };
    const unreachable = new Set(graph.states.filter((s) => s.unreachable).map((s) => s.name));
    graph.edges.forEach((edge, index) => {
      const placed = layout.edges[index];
      if (placed) this.edges.set(edgeKey(edge), drawEdge(edge, placed, unreachable.has(edge.from)));
    });
    graph.states.forEach((state, index) => {
      const [at, size] = [layout.nodes[index], sketch.nodes[index]];
      if (!at || !size) return;
      const centre = { x: at.x + MARGIN, y: at.y + MARGIN };
      this.states.set(state.name, { element: drawState(state, at, size), centre });
    });
    this.root = svg(
      'g',
      {
        transform: `translate(${MARGIN} ${MARGIN})`,
        'font-family': FONT_FAMILY,
        'font-size': FONT_SIZE,
        'text-anchor': 'middle',
        'stroke-width': 1.3,
      },
      ...this.edges.values(),
      ...[...this.states.values()].map(({ element }) => element),
    );
  }

  element(state: string): SVGGElement | undefined {
    return this.states.get(state)?.element;
  }

  centre(state: string | undefined): Point | undefined {
    return state === undefined ? undefined : this.states.get(state)?.centre;
  }

  /** Gives the class to these states and edges, and takes it from all others. */
  mark(className: string, states: string[], edges: Omit<GraphEdge, 'label'>[] = []): void {
    for (const marked of this.root.querySelectorAll(`.${className}`))
      marked.classList.remove(className);
    for (const state of states) this.element(state)?.classList.add(className);
    for (const edge of edges) this.edges.get(edgeKey(edge))?.classList.add(className);
  }

  /** A file of its own, with no marks and nothing interactive. */
  toSvgFile(): string {
    const { width, height } = this.size;
    const { root } = new Picture(this.graph, this.sketch, this.layout);
    for (const halo of root.querySelectorAll('.halo')) halo.remove();
    for (const state of root.querySelectorAll('.state')) {
      for (const name of ['tabindex', 'role', 'data-name', 'aria-label'])
        state.removeAttribute(name);
    }
    const paper = svg('rect', { width, height, fill: 'white' });
    const file = svg('svg', { width, height, viewBox: `0 0 ${width} ${height}` }, paper, root);
    return `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(file)}\n`;
  }
}

function edgeKey({ from, to }: Omit<GraphEdge, 'label'>): string {
  return JSON.stringify([from, to]);
}

function drawState(state: GraphState, { x, y }: Point, size: Size): SVGGElement {
  const [rx, ry] = [size.width / 2, size.height / 2];
  const ring = (className: string, grow: number, extra = {}): SVGElement =>
    svg('ellipse', {
      class: className,
      cx: x,
      cy: y,
      rx: rx + grow,
      ry: ry + grow,
      fill: 'none',
      stroke: 'black',
      ...extra,
    });
  const { group } = state;
  const element = svg(
    'g',
    {
      class: state.unreachable ? 'state unreachable' : 'state',
      opacity: state.unreachable ? FADED : 1,
      'data-name': state.name,
      tabindex: 0,
      role: 'button',
      'aria-label': state.description,
    },
    svg('title', {}, state.description),
    ring('halo', 4),
    ring('outline', 0, {
      ...(group !== undefined && { fill: groupColour(group), 'fill-opacity': 0.35 }),
      ...(state.unreachable && { 'stroke-dasharray': '4 3' }),
    }),
  );
  if (state.accepting) element.append(ring('accepting', -4));
  if (state.start) {
    const tail = { x: x - rx - START_ARROW_LENGTH, y };
    const neck = { x: x - rx - 9, y };
    const arrow = drawArrow({ points: [tail, tail, neck, neck], tip: { x: x - rx, y } });
    element.append(svg('g', { class: 'start' }, ...arrow));
  }
  element.append(text(state.label, x, group === undefined ? y : y - 5, { class: 'name' }));
  if (group !== undefined) {
    element.append(text(groupLabel(group), x, y + 10, { class: 'group', 'font-size': 10 }));
  }
  if (state.clipped) element.append(text('…', x, y + ry + 4, { class: 'clipped' }));
  return element;
}

function drawEdge(edge: GraphEdge, placed: Layout['edges'][number], faded: boolean): SVGGElement {
  const lines = wrap(edge.label);
  const top = placed.label.y - ((lines.length - 1) * LINE_HEIGHT) / 2;
  return svg(
    'g',
    { class: 'edge', opacity: faded ? FADED : 1 },
    ...drawArrow(placed),
    ...lines.map((line, index) => text(line, placed.label.x, top + index * LINE_HEIGHT)),
  );
}

function drawArrow({ points, tip }: Arrow): SVGElement[] {
  const [first = tip, ...rest] = points;
  const neck = points.at(-1) ?? tip;
  const [dx, dy] = [(tip.x - neck.x) * 0.36, (tip.y - neck.y) * 0.36];
  const head = [tip, { x: neck.x - dy, y: neck.y + dx }, { x: neck.x + dy, y: neck.y - dx }];
  return [
    svg('path', {
      d: `M${pair(first)}C${rest.map(pair).join(' ')}`,
      fill: 'none',
      stroke: 'black',
    }),
    svg('polygon', { points: head.map(pair).join(' '), fill: 'black' }),
  ];
}

function pair({ x, y }: Point): string {
  return `${x.toFixed(1)},${y.toFixed(1)}`;
}

function text(content: string, x: number, y: number, extra = {}): SVGTextElement {
  const element = svg(
    'text',
    { x: x.toFixed(1), y: y.toFixed(1), dy: '0.35em', ...extra },
    content,
  );
  element.setAttributeNS('http://www.w3.org/XML/1998/namespace', 'xml:space', 'preserve');
  return element;
}
