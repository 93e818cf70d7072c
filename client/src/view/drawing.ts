// What can be done to the picture. Each deed ends in one gesture, which the controller makes an edit of.
import type { Gesture } from '../diagram/messages';
import type { AutomatonEdit, Canvas, Point } from '../protocol';
import { byId, svg } from './dom';
import { clamp, curveOf, pointOn, type Shape, snapped, STEP } from './geometry';
import { drawArrow, type EdgeEnds } from './picture';
import type { Drag } from './pointer';
import { partAt, type Stage } from './stage';

/** How near to a state the pointer counts as on it. */
const REACH = 12;

export type Part = string | EdgeEnds;

/** An arrow in the making. With `was`, one that is being turned to another target. */
interface Aim {
  state: string;
  was?: string;
}

export class Drawing {
  /** What the server allows; absent while nothing can be changed. */
  allowed: Canvas | undefined;
  /** Set while the user is to choose a target by a click or by Enter. */
  aim: Aim | undefined;
  private readonly inline = byId('inline', HTMLInputElement);
  private readonly ghost = svg('g', { class: 'ghost' });

  constructor(
    private readonly stage: Stage,
    private readonly post: (gesture: Gesture) => void,
  ) {}

  edit(...edits: AutomatonEdit[]): void {
    this.send({ type: 'edit', edits });
  }

  /** Without a point, the server finds a place. */
  add(at?: Point): void {
    const place = at && this.freePlace(at);
    if (this.allowed?.canDraw && (place || !at)) this.send({ type: 'add', at: place });
  }

  remove(part: Part): void {
    if (typeof part === 'string') this.edit({ kind: 'remove-state', state: part });
    else this.edit({ kind: 'arrow', state: part.from, was: part.to });
  }

  /** Edits a name or a label where it stands. */
  rewrite(part: Part): void {
    const { picture } = this.stage;
    if (!this.allowed?.canDraw || !picture) return;
    if (typeof part === 'string') {
      this.ask(picture.shape(part), 'Name', part, (to) => {
        if (to !== part && to !== '') this.send({ type: 'rename', state: part, to });
      });
      return;
    }
    const before = picture.graph.edges.find(({ from, to }) => from === part.from && to === part.to);
    this.ask(picture.labelOf(part), 'Symbols', before?.label ?? '', (label) => {
      if (label !== before?.label)
        this.edit({ kind: 'arrow', state: part.from, was: part.to, to: part.to, label });
    });
  }

  /** Undefined unless it is a Moore machine's state. */
  outputOf(state: string): string | undefined {
    return this.stage.picture?.graph.states.find(({ name }) => name === state)?.output;
  }

  changeOutput(state: string): void {
    const before = this.outputOf(state) ?? '';
    this.ask(this.stage.picture?.shape(state), 'Output', before, (output) => {
      if (output !== before) this.edit({ kind: 'output', state, output });
    });
  }

  /** Moves a state by half a step. */
  nudge(state: string, dx: number, dy: number): void {
    const shape = this.stage.picture?.shape(state);
    if (shape) this.move(state, { x: shape.x + (dx * STEP) / 2, y: shape.y + (dy * STEP) / 2 });
  }

  /** Ends an arrow at a state, or at a point where a new state is to be. */
  finishArrow({ state, was }: Aim, target: string | Point): void {
    this.aim = undefined;
    const place =
      typeof target === 'string' || was !== undefined ? undefined : this.freePlace(target);
    if (was !== undefined || (typeof target !== 'string' && !place)) {
      this.ghost.remove();
      if (typeof target === 'string' && target !== was)
        this.edit({ kind: 'arrow', state, was, to: target });
      return;
    }
    this.ask(this.sketch(state, target), 'Symbols', '', (label) => {
      if (typeof target === 'string') this.edit({ kind: 'arrow', state, to: target, label });
      else this.send({ type: 'add', at: place, arrow: { state, label } });
    });
  }

  /** Undefined where a drag from here only pans. */
  drag(down: PointerEvent): Drag | undefined {
    const part = partAt(down.target);
    const isOn = (grip: string): boolean =>
      down.target instanceof Element && down.target.matches(grip);
    if (typeof part === 'object' && this.allowed?.canDraw && isOn('.head'))
      return this.dragArrow({ state: part.from, was: part.to });
    if (typeof part === 'string' && this.allowed?.canDraw && (isOn('.rim') || down.shiftKey))
      return this.dragArrow({ state: part });
    return typeof part === 'string' && this.allowed?.canMove
      ? this.dragState(part, down)
      : undefined;
  }

  private dragArrow(aim: Aim): Drag {
    const targetOf = (event: PointerEvent): string | Point => {
      const point = this.stage.viewport.toPicture(event);
      return this.stage.picture?.stateAt(point, REACH) ?? point;
    };
    return {
      move: (event) => this.sketch(aim.state, targetOf(event)),
      end: (event) => (event ? this.finishArrow(aim, targetOf(event)) : this.ghost.remove()),
    };
  }

  private dragState(state: string, down: PointerEvent): Drag {
    const { picture, viewport } = this.stage;
    const [from, grabbed] = [picture?.shape(state) ?? { x: 0, y: 0 }, viewport.toPicture(down)];
    const pointOf = (event: PointerEvent): Point => {
      const { x, y } = viewport.toPicture(event);
      return { x: from.x + x - grabbed.x, y: from.y + y - grabbed.y };
    };
    viewport.hold();
    return {
      move: (event) => this.stage.replace(picture?.moving(state, snapped(pointOf(event)))),
      end: (event) => {
        this.stage.replace(picture);
        if (event) this.move(state, pointOf(event));
      },
    };
  }

  private move(state: string, to: Point): void {
    const place = this.freePlace(to, state);
    if (!place || !this.allowed?.canMove) return;
    this.edit({ kind: 'place', state, ...place });
    this.stage.replace(this.stage.picture?.moving(state, place));
  }

  /** The nearest point of the grid, in steps, unless another state is on it. */
  private freePlace(point: Point, moved?: string): Point | undefined {
    const place = snapped(point);
    const there = this.stage.picture?.stateAt({ x: place.x * STEP, y: place.y * STEP }, REACH);
    return there === undefined || there === moved ? place : undefined;
  }

  /** Shows an arrow that is not in the text yet, and gives its middle. */
  private sketch(state: string, target: string | Point): Point | undefined {
    const { picture, scene } = this.stage;
    const from = picture?.shape(state);
    const to: Shape | undefined =
      typeof target === 'string' ? picture?.shape(target) : { ...target, radius: 1, halfWidth: 1 };
    if (!from || !to) return undefined;
    const bend = typeof target === 'string' ? 15 : 0;
    const curve = curveOf(from, to, from === to ? 90 : bend);
    this.ghost.replaceChildren(...drawArrow(curve));
    scene.append(this.ghost);
    return pointOn(curve, 0.5);
  }

  /** Enter takes what is typed, and so does leaving a box that is not empty. */
  private ask(
    at: Point | undefined,
    what: string,
    value: string,
    take: (text: string) => void,
  ): void {
    if (!at) return;
    const { inline, stage } = this;
    const before = partAt(document.activeElement);
    const { x, y } = stage.viewport.toCanvas(at);
    const close = (isTaken: boolean): void => {
      inline.onblur = null;
      inline.hidden = true;
      this.ghost.remove();
      ((before === undefined ? undefined : stage.picture?.element(before)) ?? stage.canvas).focus();
      if (isTaken) take(inline.value.trim());
    };
    Object.assign(inline, { value, hidden: false, ariaLabel: what });
    const example = stage.picture?.graph.kind === 'mealy' ? 'a / 0, b / 1' : 'a, b or ε';
    inline.placeholder = what === 'Symbols' ? example : '';
    const canvas = stage.canvas.getBoundingClientRect();
    const top = canvas.top - (inline.parentElement?.getBoundingClientRect().top ?? 0);
    inline.style.left = `${clamp(x, 50, canvas.width - 50)}px`;
    inline.style.top = `${top + clamp(y, 14, canvas.height - 14)}px`;
    inline.focus();
    inline.select();
    inline.onblur = () => close(inline.value.trim() !== '');
    inline.onkeydown = ({ key, isComposing }) => {
      if (!isComposing && (key === 'Enter' || key === 'Escape')) close(key === 'Enter');
    };
  }

  private send(gesture: Gesture): void {
    this.stage.viewport.hold();
    this.post(gesture);
  }
}
