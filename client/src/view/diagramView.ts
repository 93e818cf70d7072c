// The diagram's view: sends the user's controls and gestures to the controller, and shows its answers.
import type {
  ControllerMessage,
  Controls,
  Conversion,
  Spotlight,
  View,
  ViewMessage,
} from '../diagram/messages';
import type { Diagram, Run } from '../protocol';
import { type Actions, detailsOf, runsOf, showDetails, withWantedVerdict } from './details';
import './diagram.css';
import { byId, fragment, html } from './dom';
import { Drawing, type Part } from './drawing';
import { ExportDialog } from './exportDialog';
import { STEP } from './geometry';
import { Header } from './header';
import { isLetterOrDigit, onKey } from './keys';
import { Lecture, withoutMarks } from './lecture';
import type { EdgeEnds, Picture } from './picture';
import { type Drag, watchPointer } from './pointer';
import { watchShortcuts } from './shortcuts';
import { SKELETON } from './skeleton';
import { partAt, Stage } from './stage';
import { Tools } from './tools';

/** How many steps of the grid go across a projector's screen. */
const LECTURE_STEPS = 7;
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
  private readonly header: Header;
  private readonly lecture: Lecture;
  private readonly exportDialog: ExportDialog;
  private readonly input: HTMLInputElement;
  private controls: Controls = {
    minimal: false,
    hideTrap: false,
    selected: [],
    room: { width: 5, height: 4 },
  };
  private shown: View | undefined;
  private edge: EdgeEnds | undefined;
  /** The states that a hint points at. */
  private suspects: string[] = [];
  private spotlight: Spotlight = {};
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
    this.header = new Header(this.stage, post, {
      change: (changes) => this.change(changes),
      convert: (conversion) => {
        this.convert(conversion);
        // Its buttons are on the far side of all the states.
        if (conversion) byId('details', HTMLDivElement).focus();
      },
    });
    this.lecture = new Lecture(root, () => this.lectureChanged());
    this.exportDialog = new ExportDialog(post);
    button('save').onclick = () => this.exportDialog.open('svg', this.controls.hideTrap);
    watchShortcuts((type) => post({ type }));
    this.watchLecture(root);
    this.watchRunBox();
    this.watchCanvas();
    this.measure();
  }

  receive(message: ControllerMessage): void {
    switch (message.type) {
      case 'view':
        this.show(message.view);
        break;
      case 'leaving':
        this.leave();
        break;
      case 'spotlight':
        this.pointOut(message.spotlight);
        break;
      case 'open-export':
        this.exportDialog.open(message.format, this.controls.hideTrap);
        break;
      case 'exported':
        this.exportDialog.show(message.options, message.outcome);
        break;
      case 'refused':
        this.refuse(message.reason);
    }
  }

  focus(): void {
    this.stage.canvas.focus();
  }

  private leave(): void {
    this.drawing.allowed = undefined;
    this.header.clear();
    byId('details', HTMLDivElement).replaceChildren();
    this.stage.replace(undefined);
    if (this.controls.conversion) this.convert(undefined);
    // Strings for the last file would only fail in this one.
    this.input.value = '';
    if (this.controls.input !== undefined) this.change({ input: undefined });
  }

  private pointOut(spotlight: Spotlight): void {
    const { states = [], input, conversion } = spotlight;
    this.spotlight = spotlight;
    this.suspects = states;
    this.input.value = input ?? '';
    this.convert(conversion);
    this.change({ input });
  }

  private refuse(reason: string): void {
    const refusal = byId('refusal', HTMLParagraphElement);
    Object.assign(refusal, { textContent: reason, hidden: false });
    clearTimeout(this.refusalTimer);
    this.refusalTimer = window.setTimeout(() => (refusal.hidden = true), REFUSAL_MS);
    this.change({});
  }

  /** Minimizing shows its result in the picture for as long as it is on offer. */
  private convert(conversion: Conversion | undefined): void {
    const { controls } = this;
    const isWantedAnyway = controls.minimal && controls.conversion !== 'minimal';
    const minimal = conversion ? conversion === 'minimal' : isWantedAnyway;
    if (minimal !== controls.minimal) this.stage.viewport.fit();
    this.change({ conversion, minimal, selected: [] });
  }

  private show(view: View): void {
    const { stage, shown: previous, lecture } = this;
    const { diagram } = view;
    const isPlain = lecture.isOn && !byId('marks', HTMLInputElement).checked;
    stage.show(isPlain ? withoutMarks(view) : view);
    this.shown = view;
    this.drawing.allowed = view.readOnly || lecture.isOn ? undefined : diagram.canvas;
    stage.canvas.classList.toggle('drawable', this.drawing.allowed?.canDraw ?? false);
    this.exportDialog.offerToHideTrap(Boolean(diagram.graph?.traps.length));
    this.readyBlankCanvas(diagram);
    const before = sameAutomatonIn(previous, view);
    const visited = diagram.current === previous?.diagram.current ? undefined : diagram.current;
    this.dropLapsedMarks(diagram, before, visited);
    stage.viewport.reveal(stage.picture?.shape(addedState(diagram, before) ?? visited));
    this.render();
  }

  /** What was ticked for another file would keep the user from drawing in a new one. */
  private readyBlankCanvas({ automata, graph }: Diagram): void {
    const { minimal, hideTrap } = this.controls;
    if (graph && automata.length === 0 && (minimal || hideTrap))
      this.change({ minimal: false, hideTrap: false, conversion: undefined });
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
    picture.mark('current', current === undefined || this.lecture.isOn ? [] : [current]);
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
    this.header.show(shown, this.controls);
    this.tools.show(this.part(), shown.readOnly);
    // A button that is disabled under the keyboard's focus would lose it.
    button('back').ariaDisabled = String(at === 0 && !this.hasString(-1));
    button('forward').ariaDisabled = String(at === this.lastStep() && !this.hasString(1));
    button('keep').hidden = shown.readOnly;
    button('keep').disabled = !shown.runs || 'error' in shown.runs;
    const progress = { step: at, string: this.string, isLecture: this.lecture.isOn };
    const details = drawing.aim
      ? [html('p', {}, 'Choose the target: click a state, or Tab to it and press Enter.')]
      : detailsOf(withWantedVerdict(shown, this.spotlight), progress, this.actions());
    showDetails(byId('details', HTMLDivElement), details);
  }

  private actions(): Actions {
    return {
      goToStep: (step) => this.goToStep(step),
      choose: (string) => {
        this.string = string;
        this.goToStep(Infinity);
      },
      merge: () => this.post({ type: 'merge' }),
      apply: (conversion) => {
        this.post({ type: 'apply', conversion });
        this.convert(undefined);
      },
      explain: (conversion) => this.post({ type: 'explain', conversion }),
    };
  }

  private goToStep(wanted: number): void {
    this.step = Math.max(0, Math.min(wanted, this.lastStep()));
    this.render();
    this.stage.viewport.reveal(
      this.stage.picture?.shape(this.runs()[0]?.steps[this.step]?.states[0]),
    );
  }

  /** Whether a lecture has a string before or after this one. */
  private hasString(offset: number): boolean {
    const { runs } = this.shown ?? {};
    const all = runs && 'value' in runs ? runs.value : [];
    return this.lecture.isOn && all[this.string + offset] !== undefined;
  }

  private stepBy(count: number): void {
    const wanted = Math.min(this.step, this.lastStep()) + count;
    if ((wanted < 0 || wanted > this.lastStep()) && this.hasString(count)) {
      this.string += count;
      this.goToStep(count > 0 ? 0 : Infinity);
    } else {
      this.goToStep(wanted);
    }
  }

  private change(changes: Partial<Controls>): void {
    const keepsRun = Object.keys(changes).every((key) => key === 'room' || key === 'hideTrap');
    this.controls = { ...this.controls, ...changes };
    if (!keepsRun) this.rewind();
    this.post({ type: 'controls', controls: this.controls });
    this.render();
  }

  /** A lecture starts before the first symbol. Otherwise the verdict is what is wanted. */
  private rewind(): void {
    this.step = this.string = this.lecture.isOn ? 0 : Infinity;
  }

  private run(): void {
    this.change({ input: this.input.value, selected: [], conversion: undefined });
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
      this.change({ selected: [first, part], conversion: undefined });
    } else {
      this.select(part);
      if (typeof part === 'string' && !this.lecture.isOn)
        this.post({ type: 'reveal', state: part });
    }
  }

  /** The layout follows the canvas's shape, but not each pixel of it. */
  private measure(): void {
    const update = (): void => {
      const { width, height } = this.stage.canvas.getBoundingClientRect();
      const step = this.lecture.isOn ? Math.max(STEP, width / LECTURE_STEPS) : STEP;
      const room = {
        width: Math.round((4 * width) / step) / 4,
        height: Math.round((4 * height) / step) / 4,
      };
      const before = this.controls.room;
      const differs =
        Math.abs(room.width - before.width) > 0.4 || Math.abs(room.height - before.height) > 0.7;
      if (differs && width > 0) this.stage.viewport.fit();
      if (!this.shown || (differs && width > 0)) this.change({ room: width > 0 ? room : before });
    };
    new ResizeObserver(update).observe(this.stage.canvas);
    update();
  }

  private lectureChanged(): void {
    const { isOn } = this.lecture;
    this.post({ type: 'lecture', isOn });
    this.stage.viewport.fills = isOn;
    this.drawing.aim = undefined;
    this.convert(undefined);
    this.select(undefined);
    if (this.shown) this.show(this.shown);
    this.stage.viewport.fit();
    if (isOn) this.focusLecture();
    else button('present').focus();
  }

  private focusLecture(): void {
    if (this.input.value === '') this.input.focus();
    else this.focus();
  }

  private watchLecture(root: HTMLElement): void {
    button('present').onclick = () => this.lecture.set(true);
    button('leave').onclick = () => this.lecture.set(false);
    byId('marks', HTMLInputElement).onchange = () => this.shown && this.show(this.shown);
    window.addEventListener('focus', () => {
      if (this.lecture.isOn && document.activeElement === document.body) this.focusLecture();
    });
    // A presenter's remote control sends Page Up and Page Down.
    const anywhere = {
      Escape: () => this.lecture.set(false),
      PageUp: () => this.stepBy(-1),
      PageDown: () => this.stepBy(1),
    };
    const arrows = { ArrowLeft: anywhere.PageUp, ArrowRight: anywhere.PageDown };
    const keysIn = (target: EventTarget | null): Record<string, () => void> => {
      if (target === this.input) return { ...anywhere, Enter: () => this.focus() };
      const space = target === this.stage.canvas ? { ' ': anywhere.PageDown } : undefined;
      return { ...anywhere, ...arrows, ...space };
    };
    const take = (event: KeyboardEvent): void => {
      if (!this.lecture.isOn || !(event.target instanceof Node)) return;
      if (event.target !== document.body && !root.contains(event.target)) return;
      if (event.target !== this.input && isLetterOrDigit(event)) {
        // It starts new strings, and is no shortcut of the canvas.
        this.input.focus();
        this.input.select();
        event.stopPropagation();
        return;
      }
      onKey(keysIn(event.target))(event);
      if (event.defaultPrevented) event.stopPropagation();
    };
    document.addEventListener('keydown', take, true);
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
    input.oninput = () => this.run();
    input.onfocus = () => {
      // Tab may only be passing through, and a lecture opens with a hint.
      if (this.controls.conversion || this.lecture.isOn) return;
      if (this.controls.input === undefined || this.controls.selected.length > 1) this.run();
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
      this.run();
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
      p: () => this.lecture.set(!this.lecture.isOn),
      r: () => this.input.focus(),
      Home: () => this.goToStep(0),
      End: () => this.goToStep(Infinity),
      '+': () => viewport.zoom(1),
      '=': () => viewport.zoom(1),
      '-': () => viewport.zoom(-1),
      '0': () => viewport.fit(),
    });
    canvas.onkeydown = (event) => {
      const { key, ctrlKey, metaKey, altKey, target } = event;
      if (key === 'Tab' && !ctrlKey) stage.tab(event);
      if (ctrlKey || metaKey || altKey || !this.tools.press(key, partAt(target) ?? this.part())) {
        navigate(event);
        return;
      }
      event.preventDefault();
      event.stopPropagation();
    };
  }
}

function sameAutomatonIn(previous: View | undefined, view: View): Diagram | undefined {
  const isSame =
    previous?.uri === view.uri && previous.diagram.automaton === view.diagram.automaton;
  return isSame ? previous.diagram : undefined;
}

function addedState({ graph }: Diagram, before: Diagram | undefined): string | undefined {
  const isOneMore = graph?.states.length === (before?.graph?.states.length ?? 0) + 1;
  return isOneMore ? before?.canvas?.freshName : undefined;
}
