// The diagram's view: sends the user's controls and gestures to the controller, and shows its answers.
import type { ControllerMessage, Controls, View, ViewMessage } from '../diagram/messages';
import type { Diagram, Run } from '../protocol';
import { detailsOf, runsOf } from './details';
import './diagram.css';
import { byId, fragment, html } from './dom';
import { Drawing, type Part } from './drawing';
import { STEP } from './geometry';
import type { EdgeEnds, Picture } from './picture';
import { type Drag, watchPointer } from './pointer';
import { pngOf, svgOf } from './saving';
import { watchShortcuts } from './shortcuts';
import { SKELETON } from './skeleton';
import { partAt, Stage } from './stage';
import { Tools } from './tools';

const PAN_STEP = 40;
const REFUSAL_MS = 6000;
const WAYS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const button = (id: string): HTMLButtonElement => byId(id, HTMLButtonElement);

export class DiagramView {
  private readonly stage: Stage;
  private readonly drawing: Drawing;
  private readonly tools: Tools;
  private readonly input: HTMLInputElement;
  private controls: Controls = { minimal: false, selected: [], room: { width: 5, height: 4 } };
  private shown: View | undefined;
  private edge: EdgeEnds | undefined;
  /** The states that a hint points at. */
  private suspects: string[] = [];
  /** How many symbols of the run have been read, and which string's run it is. Past the end, it means the last. */
  private step = Infinity;
  private string = Infinity;
  private refusalTimer: number | undefined;

  constructor(
    root: HTMLElement,
    private readonly post: (message: ViewMessage) => void,
  ) {
    root.prepend(fragment(SKELETON));
    this.input = byId('input', HTMLInputElement);
    this.stage = new Stage();
    this.drawing = new Drawing(this.stage, post);
    this.tools = new Tools(this.drawing, this.stage, () => this.render());
    watchShortcuts((type) => post({ type }));
    this.watchHeader();
    this.watchRunBox();
    this.watchCanvas();
    this.measure();
  }

  receive(message: ControllerMessage): void {
    switch (message.type) {
      case 'view': {
        this.show(message.view);
        return;
      }
      case 'leaving':
        this.drawing.allowed = undefined;
        byId('summary', HTMLSpanElement).textContent = '';
        byId('details', HTMLDivElement).replaceChildren();
        {
          this.stage.replace(undefined);
          return;
        }
      case 'spotlight':
        this.suspects = message.spotlight.states ?? [];
        this.input.value = message.spotlight.input ?? '';
        {
          this.change({ input: message.spotlight.input, selected: [] });
          return;
        }
      case 'refused': {
        const refusal = Object.assign(byId('refusal', HTMLParagraphElement), {
          textContent: message.reason,
          hidden: false,
        });
        clearTimeout(this.refusalTimer);
        this.refusalTimer = window.setTimeout(() => (refusal.hidden = true), REFUSAL_MS);
        this.change({});
        return;
      }
    }
  }

  private show(view: View): void {
    const { stage, shown: previous } = this;
    const { diagram } = view;
    stage.show(view);
    this.shown = view;
    this.drawing.allowed = view.readOnly ? undefined : diagram.canvas;
    stage.canvas.classList.toggle('drawable', this.drawing.allowed?.canDraw ?? false);
    this.showHeader(view, previous);
    const isSame = previous?.uri === view.uri && previous.diagram.automaton === diagram.automaton;
    const before = isSame ? previous.diagram : undefined;
    const visited = diagram.current === previous?.diagram.current ? undefined : diagram.current;
    this.dropLapsedMarks(diagram, before, visited);
    stage.viewport.reveal(stage.picture?.shape(addedState(diagram, before) ?? visited));
    this.render();
  }

  private showHeader({ diagram, readOnly }: View, previous: View | undefined): void {
    const { automata, automaton } = diagram;
    const { picture } = this.stage;
    const chooser = byId('automaton', HTMLSelectElement);
    if (JSON.stringify(automata) !== JSON.stringify(previous?.diagram.automata))
      chooser.replaceChildren(...automata.map((name) => html('option', { value: name }, name)));
    chooser.value = automaton ?? '';
    chooser.hidden = automata.length < 2;
    byId('summary', HTMLSpanElement).textContent = picture?.graph.summary ?? '';
    button('save').disabled = button('save-png').disabled = !picture?.box;
    button('import').hidden = !readOnly;
  }

  /**
   * @param before the same automaton's last diagram, if that was on show
   * @param visited the state that the cursor has just come to
   */
  private dropLapsedMarks({ graph }: Diagram, before?: Diagram, visited?: string): void {
    const { picture, canvas } = this.stage;
    const { selected } = this.controls;
    // Where only a part is drawn, a selected state may be out of the picture and still exist.
    const isGone = (name: string): boolean =>
      graph?.notice === undefined && !picture?.element(name);
    // A lone selection marks the state that the cursor was sent to, and lapses when the user types elsewhere.
    const isLeft =
      visited !== undefined &&
      selected.length === 1 &&
      selected[0] !== visited &&
      !canvas.matches(':focus-within');
    if (selected.length > 0 && (!before || isLeft || selected.some(isGone)))
      this.change({ selected: [] });
    if (this.edge && !picture?.element(this.edge)) this.edge = undefined;
    if (before?.graph && JSON.stringify(graph?.edges) !== JSON.stringify(before.graph.edges))
      this.suspects = [];
  }

  private runs(): Run[] {
    return this.shown ? runsOf(this.shown, this.string) : [];
  }

  private lastStep(): number {
    return Math.max(0, ...this.runs().map((run) => run.steps.length - 1));
  }

  private part(): Part | undefined {
    return (
      this.edge ?? (this.controls.selected.length === 1 ? this.controls.selected[0] : undefined)
    );
  }

  private markPicture(picture: Picture, current: string | undefined, at: number): void {
    const { selected } = this.controls;
    const runs = this.runs();
    picture.mark('current', current === undefined ? [] : [current]);
    picture.mark('selected', this.edge ? [this.edge] : selected);
    picture.mark('second', selected.slice(1));
    picture.mark('suspect', this.suspects);
    for (const index of [0, 1]) {
      const steps = runs[index]?.steps ?? [];
      // A typed string shows one step at a time; a pair of runs shows the paths so far.
      const trail = steps.slice(runs.length > 1 ? 0 : at, at + 1).flatMap((each) => each.edges);
      picture.mark(`run-${index}`, [...(steps[at]?.states ?? []), ...trail]);
    }
  }

  private render(): void {
    const { shown, drawing } = this;
    const { picture } = this.stage;
    if (!shown) return;
    const at = Math.min(this.step, this.lastStep());
    if (picture) this.markPicture(picture, shown.diagram.current, at);
    this.tools.show(this.part(), shown.readOnly);
    button('back').disabled = at === 0;
    button('forward').disabled = at === this.lastStep();
    button('keep').hidden = shown.readOnly;
    button('keep').disabled = !shown.runs || 'error' in shown.runs;
    const details = drawing.aim
      ? [html('p', {}, 'Choose the target: click a state, or Tab to it and press Enter.')]
      : detailsOf(
          shown,
          { step: at, string: this.string },
          {
            goToStep: (step) => this.goToStep(step),
            choose: (string) => {
              this.string = string;
              this.goToStep(Infinity);
            },
            merge: () => this.post({ type: 'merge' }),
          },
        );
    byId('details', HTMLDivElement).replaceChildren(...details);
  }

  private goToStep(wanted: number): void {
    this.step = Math.max(0, Math.min(wanted, this.lastStep()));
    this.render();
    this.stage.viewport.reveal(
      this.stage.picture?.shape(this.runs()[0]?.steps[this.step]?.states[0]),
    );
  }

  private stepBy(count: number): void {
    this.goToStep(Math.min(this.step, this.lastStep()) + count);
  }

  private change(changes: Partial<Controls>): void {
    this.controls = { ...this.controls, ...changes };
    [this.step, this.string] = [Infinity, Infinity];
    this.post({ type: 'controls', controls: this.controls });
    this.render();
  }

  private select(part: Part | undefined): void {
    this.edge = typeof part === 'object' ? part : undefined;
    this.change({ selected: typeof part === 'string' ? [part] : [] });
  }

  /** A plain click goes to the state; with a modifier it is compared with the one chosen before. */
  private activate(event: MouseEvent | KeyboardEvent): void {
    const part = partAt(event.target);
    const { aim } = this.drawing;
    const first = this.controls.selected[0] ?? this.shown?.diagram.current;
    const adding = event.shiftKey || event.ctrlKey || event.metaKey;
    this.drawing.aim = undefined;
    if (aim && typeof part === 'string') {
      this.drawing.finishArrow(aim, part);
      this.render();
    } else if (typeof part === 'string' && adding && first !== undefined && first !== part) {
      this.edge = undefined;
      this.change({ selected: [first, part] });
    } else {
      this.select(part);
      if (typeof part === 'string') this.post({ type: 'reveal', state: part });
    }
  }

  /** The layout follows the canvas's shape, but not each pixel of it. */
  private measure(): void {
    const update = (): void => {
      const { width, height } = this.stage.canvas.getBoundingClientRect();
      const room = {
        width: Math.round((4 * width) / STEP) / 4,
        height: Math.round((4 * height) / STEP) / 4,
      };
      const before = this.controls.room;
      const differs =
        Math.abs(room.width - before.width) > 0.4 || Math.abs(room.height - before.height) > 0.7;
      if (!this.shown || (differs && width > 0)) this.change({ room: width > 0 ? room : before });
    };
    new ResizeObserver(update).observe(this.stage.canvas);
    update();
  }

  private watchHeader(): void {
    const { stage, post } = this;
    const [chooser, minimal] = [
      byId('automaton', HTMLSelectElement),
      byId('minimal', HTMLInputElement),
    ];
    chooser.onchange = () => post({ type: 'choose', automaton: chooser.value });
    minimal.onchange = () => {
      this.change({ minimal: minimal.checked, selected: [] });
      stage.viewport.fit();
    };
    button('import').onclick = () => post({ type: 'import' });
    button('zoom-in').onclick = () => stage.viewport.zoom(1);
    button('zoom-out').onclick = () => stage.viewport.zoom(-1);
    button('fit').onclick = () => stage.viewport.fit();
    button('save').onclick = () => {
      if (stage.picture) post({ type: 'save', extension: 'svg', base64: svgOf(stage.picture) });
    };
    button('save-png').onclick = async () => {
      if (stage.picture)
        post({ type: 'save', extension: 'png', base64: await pngOf(stage.picture) });
    };
  }

  private watchRunBox(): void {
    const { input } = this;
    button('back').onclick = () => this.stepBy(-1);
    button('forward').onclick = () => this.stepBy(1);
    // With the focus, an empty box would lose its run of the empty string.
    button('keep').onmousedown = (event) => event.preventDefault();
    button('keep').onclick = () =>
      this.post({ type: 'edit', edits: [{ kind: 'expect', input: input.value }] });
    // An empty box runs the empty string, but only while the user is in it.
    input.oninput = () => this.change({ input: input.value, selected: [] });
    input.onfocus = () => {
      if (this.controls.input === undefined || this.controls.selected.length > 1)
        this.change({ input: input.value, selected: [] });
    };
    input.onblur = () => {
      if (input.value === '') this.change({ input: undefined });
    };
    // A box of one line would join the lines of a pasted list.
    input.onpaste = (event) => {
      const lines = event.clipboardData?.getData('text').trim().split(/\r?\n/) ?? [];
      if (lines.length < 2) return;
      event.preventDefault();
      input.setRangeText(
        lines.join('; '),
        input.selectionStart ?? 0,
        input.selectionEnd ?? 0,
        'end',
      );
      this.change({ input: input.value, selected: [] });
    };
    input.onkeydown = onKey({
      ArrowUp: () => this.stepBy(-1),
      ArrowDown: () => this.stepBy(1),
      Enter: ({ shiftKey }) =>
        shiftKey
          ? this.stepBy(-1)
          : this.goToStep(this.step >= this.lastStep() ? 0 : this.step + 1),
      Escape: () => {
        input.value = '';
        this.stage.canvas.focus();
      },
    });
  }

  private watchCanvas(): void {
    const { stage, drawing } = this;
    const { canvas, viewport } = stage;
    const pan = (down: PointerEvent): Drag => {
      let last = down;
      const move = (event: PointerEvent): void => {
        viewport.pan(event.x - last.x, event.y - last.y);
        last = event;
      };
      return { move, end: () => undefined };
    };
    watchPointer(canvas, {
      click: (event) => this.activate(event),
      doubleClick: (event) => {
        const part = partAt(event.target);
        if (drawing.aim || event.shiftKey) this.activate(event);
        else if (part === undefined) drawing.add(viewport.toPicture(event));
        else drawing.rewrite(part);
      },
      drag: (down) => drawing.drag(down) ?? pan(down),
      pinch: (factor, centre) => viewport.zoomBy(factor, centre),
    });
    canvas.oncontextmenu = (event) => {
      this.select(partAt(event.target));
      if (this.tools.openMenu(event, this.part())) event.preventDefault();
    };
    const arrowKey = ({ key, shiftKey, target }: KeyboardEvent): void => {
      const [dx = 0, dy = 0] = WAYS[key] ?? [];
      const part = partAt(target) ?? this.part();
      if (shiftKey && typeof part === 'string') drawing.nudge(part, dx, dy);
      else if (dx !== 0 && this.lastStep() > 0) this.stepBy(dx);
      else viewport.pan(-dx * PAN_STEP, -dy * PAN_STEP);
    };
    const navigate = onKey({
      ...Object.fromEntries(Object.keys(WAYS).map((key) => [key, arrowKey])),
      Enter: (event) => this.activate(event),
      ' ': (event) => this.activate(event),
      Escape: () => {
        drawing.aim = undefined;
        this.suspects = [];
        this.select(undefined);
      },
      Home: () => this.goToStep(0),
      End: () => this.goToStep(Infinity),
      '+': () => viewport.zoom(1),
      '=': () => viewport.zoom(1),
      '-': () => viewport.zoom(-1),
      '0': () => viewport.fit(),
    });
    canvas.onkeydown = (event) => {
      const { key, ctrlKey, metaKey, altKey, target } = event;
      if (ctrlKey || metaKey || altKey || !this.tools.press(key, partAt(target) ?? this.part())) {
        navigate(event);
        return;
      }
      event.preventDefault();
      event.stopPropagation();
    };
  }
}

function addedState({ graph }: Diagram, before: Diagram | undefined): string | undefined {
  const isOneMore = graph?.states.length === (before?.graph?.states.length ?? 0) + 1;
  return isOneMore ? before?.canvas?.freshName : undefined;
}

function onKey(
  keys: Record<string, (event: KeyboardEvent) => void>,
): (event: KeyboardEvent) => void {
  return (event) => {
    const action = keys[event.key];
    if (!action || event.altKey || event.ctrlKey || event.metaKey || event.isComposing) return;
    event.preventDefault();
    action(event);
  };
}
