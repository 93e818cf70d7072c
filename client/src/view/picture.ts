// Draws a graph as SVG. The style sheet gives it the theme's colours.
import type { EdgePlacement, Graph, GraphEdge, GraphState, Placement, Point } from '../protocol';
import { svg } from './dom';
import {
  beside,
  type Box,
  type Curve,
  curveOf,
  distanceTo,
  inPixels,
  pointOn,
  type Shape,
  STEP,
} from './geometry';

/** Okabe and Ito's palette, which colour-blind readers can tell apart. The runs' hues come last. */
const GROUP_COLOURS = ['#e69f00', '#009e73', '#d55e00', '#f0e442', '#56b4e9', '#cc79a7', '#0072b2'];
const FONT = { family: 'Helvetica, Arial, sans-serif', size: 14, lineHeight: 16 };
const MARGIN = 14;
const FADED = 0.45;
const START_ARROW_LENGTH = 26;
const HEAD_LENGTH = 9;

export type EdgeEnds = Omit<GraphEdge, 'label'>;

export function groupColour(group: number): string {
  return GROUP_COLOURS[group % GROUP_COLOURS.length] ?? 'none';
}

export function groupLabel(group: number): string {
  return `≡${group + 1}`;
}

export class Picture {
  readonly root: SVGGElement;
  /** Absent while there are no states. */
  readonly box: Box | undefined;
  private readonly states = new Map<string, { element: SVGGElement; shape: Shape }>();
  private readonly edges = new Map<string, { element: SVGGElement; label: Point }>();

  constructor(
    readonly graph: Graph,
    readonly placement: Placement,
    /** A state that is not where the server put it. */
    readonly moved?: { name: string; place: Point },
  ) {
    graph.states.forEach((state, index) => {
      const { x = 0, y = 0, halfWidth = 0, startFrom = 180 } = placement.states[index] ?? {};
      const shape = {
        ...inPixels(moved?.name === state.name ? moved.place : { x, y }),
        radius: placement.radius * STEP,
        halfWidth: halfWidth * STEP,
      };
      this.states.set(state.name, { element: drawState(state, shape, startFrom), shape });
    });
    const heads = graph.edges.flatMap((edge, index) => this.addEdge(edge, placement.edges[index]));
    this.box = graph.states.length > 0 ? withMargin(placement.box) : undefined;
    this.root = svg(
      'g',
      {
        'font-family': FONT.family,
        'font-size': FONT.size,
        'text-anchor': 'middle',
        'stroke-width': 1.3,
      },
      ...[...this.edges.values(), ...this.states.values()].map(({ element }) => element),
      ...heads,
    );
  }

  /** The same picture with one state somewhere else, in grid steps. */
  moving(name: string, place: Point): Picture {
    return new Picture(this.graph, this.placement, { name, place });
  }

  element(part: string | EdgeEnds): SVGGElement | undefined {
    return (typeof part === 'string' ? this.states.get(part) : this.edges.get(edgeKey(part)))
      ?.element;
  }

  shape(state: string | undefined): Shape | undefined {
    return state === undefined ? undefined : this.states.get(state)?.shape;
  }

  labelOf(edge: EdgeEnds): Point | undefined {
    return this.edges.get(edgeKey(edge))?.label;
  }

  /** The state that a point is on, or within some pixels of. */
  stateAt(point: Point, reach: number): string | undefined {
    return [...this.states].find(([, { shape }]) => distanceTo(shape, point) <= reach)?.[0];
  }

  /** Gives the class to these states and edges, and takes it from all others. */
  mark(className: string, parts: (string | EdgeEnds)[]): void {
    for (const marked of this.root.querySelectorAll(`.${className}`))
      marked.classList.remove(className);
    for (const part of parts) this.element(part)?.classList.add(className);
  }

  /** Gives the handle on its head, which lies above the states. */
  private addEdge(edge: GraphEdge, placed: EdgePlacement | undefined): SVGElement[] {
    const [from, to] = [this.shape(edge.from), this.shape(edge.to)];
    if (!from || !to || !placed) return [];
    const isMoved = edge.from === this.moved?.name || edge.to === this.moved?.name;
    const resting = placed.curve.map(inPixels) as Curve;
    const curve = isMoved ? curveOf(from, to, placed.degrees) : resting;
    const [before, after] = [pointOn(resting, placed.labelAt), pointOn(curve, placed.labelAt)];
    const { x, y } = inPixels(placed.label);
    const label = { x: x + after.x - before.x, y: y + after.y - before.y };
    const { lines } = placed;
    const top = label.y - ((lines.length - 1) * FONT.lineHeight) / 2;
    const ends = { 'data-from': edge.from, 'data-to': edge.to };
    const isFaded = this.element(edge.from)?.classList.contains('unreachable');
    const element = svg(
      'g',
      {
        class: 'edge',
        opacity: isFaded ? FADED : 1,
        ...ends,
        tabindex: 0,
        role: 'button',
        'aria-label': `Arrow from ${edge.from} to ${edge.to} on ${edge.label}`,
      },
      svg('path', { class: 'grip', d: pathOf(curve) }),
      ...drawArrow(curve),
      ...lines.map((line, index) => text(line, label.x, top + index * FONT.lineHeight)),
    );
    this.edges.set(edgeKey(edge), { element, label });
    const { x: cx, y: cy } = neckOf(curve);
    return [svg('circle', { class: 'grip head', cx, cy, r: 7, ...ends })];
  }
}

function withMargin(box: Box): Box {
  const { x, y } = inPixels(box);
  const [width, height] = [box.width * STEP + 2 * MARGIN, box.height * STEP + 2 * MARGIN];
  return { x: x - MARGIN, y: y - MARGIN, width, height };
}

function edgeKey({ from, to }: EdgeEnds): string {
  return JSON.stringify([from, to]);
}

function drawState(state: GraphState, shape: Shape, startFrom: number): SVGGElement {
  const { x, y, radius, halfWidth } = shape;
  const ring = (className: string, grow: number, extra = {}): SVGElement =>
    svg('rect', {
      class: className,
      x: x - halfWidth - grow,
      y: y - radius - grow,
      width: 2 * (halfWidth + grow),
      height: 2 * (radius + grow),
      rx: radius + grow,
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
    },
    svg('title', {}, state.description),
    ring('halo', 4),
    ring('outline', 0, {
      ...(group !== undefined && { fill: groupColour(group), 'fill-opacity': 0.35 }),
      ...(state.unreachable && { 'stroke-dasharray': '4 3' }),
    }),
  );
  if (state.accepting) element.append(ring('accepting', -3.5));
  if (state.start) {
    const [tail, tip] = [beside(shape, startFrom, START_ARROW_LENGTH), beside(shape, startFrom)];
    element.append(svg('g', { class: 'start' }, ...drawArrow([tail, tail, tail, tip])));
  }
  const lines = state.outputLabel === undefined ? [state.label] : [state.label, state.outputLabel];
  const extra = ((lines.length - 1) * FONT.lineHeight) / 2;
  const top = (group === undefined ? y : y - 5) - extra;
  element.append(
    ...lines.map((line, index) => text(line, x, top + index * FONT.lineHeight, { class: 'name' })),
  );
  if (group !== undefined) {
    element.append(text(groupLabel(group), x, y + extra + 9, { class: 'group', 'font-size': 10 }));
  }
  if (state.clipped) element.append(text('…', x, y + radius + 4, { class: 'clipped' }));
  element.append(ring('grip rim', 2));
  return element;
}

export function drawArrow(curve: Curve): SVGElement[] {
  const [start, first, second, tip] = curve;
  const neck = neckOf(curve);
  const [dx, dy] = [(tip.x - neck.x) * 0.38, (tip.y - neck.y) * 0.38];
  const head = [tip, { x: neck.x - dy, y: neck.y + dx }, { x: neck.x + dy, y: neck.y - dx }];
  return [
    svg('path', { d: pathOf([start, first, second, neck]), fill: 'none', stroke: 'black' }),
    svg('polygon', { points: head.map(pair).join(' '), fill: 'black' }),
  ];
}

function neckOf([, , control, tip]: Curve): Point {
  const share = HEAD_LENGTH / (Math.hypot(control.x - tip.x, control.y - tip.y) || 1);
  return { x: tip.x + (control.x - tip.x) * share, y: tip.y + (control.y - tip.y) * share };
}

function pathOf([start, ...rest]: Curve): string {
  return `M${pair(start)}C${rest.map(pair).join(' ')}`;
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
