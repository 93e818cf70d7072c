// Asks the server what the diagram shows, and turns gestures into edits. It knows no editor, so the
// extension and the web page share it.
import { fromBase64, messageOf } from '../messages';
import type {
  AutomatonEdit,
  Diagram,
  Placed,
  Position,
  Requests,
  WorkspaceEdit,
} from '../protocol';
import { CONVERSIONS, offerOf } from './conversions';
import type {
  ControllerMessage,
  Controls,
  Conversion,
  ExportOptions,
  Gesture,
  Outcome,
  View,
  ViewMessage,
} from './messages';

/** Just long enough to join an edit with the cursor move that follows it. */
const SETTLE_MS = 30;

export interface DiagramHost {
  request<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method]['params'],
    signal?: AbortSignal,
  ): Promise<Requests[Method]['result']>;
  show(message: ControllerMessage): void;
  save(name: string, bytes: Uint8Array): Promise<void>;
  /** Absent for a file that cannot be edited. */
  editor?: {
    apply(edit: WorkspaceEdit): Promise<void>;
    execute(command: string, args: unknown[]): Promise<void>;
    /** Opens a worked solution. */
    explain(automaton: string | undefined, topic: string): Promise<void>;
    reveal(position: Position): Promise<void>;
    step(direction: 'undo' | 'redo'): Promise<void>;
    saveText(): Promise<void>;
  };
}

/** With its text, if the server does not have it open. */
export interface Source {
  uri: string;
  text?: string;
}

export class DiagramController {
  /** Absent until the view has said how large it is. */
  private controls: Controls | undefined;
  private cursor: Position | undefined;
  /** An automaton picked by name. It holds until the cursor moves. */
  chosen: string | undefined;
  /** The last state that was under the cursor or clicked. */
  private focus: string | undefined;
  /** Where the states were at the last gesture. They stay there until the user types. */
  private pinned: Placed[] = [];
  private shown: View | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private pending: AbortController | undefined;
  private gestures = Promise.resolve();
  private isEditing = false;
  /** The file's automata before one was added, which is then the one to show. */
  private beforeAddition: string[] | undefined;

  constructor(
    private readonly host: DiagramHost,
    private source: Source,
  ) {}

  follow(source: Source, cursor: Position | undefined, chosen: string | undefined): void {
    if (source.uri !== this.source.uri) {
      this.host.show({ type: 'leaving' });
      this.beforeAddition = undefined;
      [this.cursor, this.focus, this.shown, this.pinned] = [undefined, undefined, undefined, []];
    }
    this.source = source;
    this.cursor = cursor ?? this.cursor;
    this.chosen = chosen;
    this.refreshSoon();
  }

  textChanged(byUndo: boolean): void {
    if (!this.isEditing && !byUndo) this.pinned = [];
    this.refreshSoon();
  }

  refreshSoon(): void {
    this.abandon();
    this.timer = setTimeout(() => void this.refresh(), SETTLE_MS);
  }

  abandon(): void {
    clearTimeout(this.timer);
    this.pending?.abort();
  }

  receive(message: ViewMessage): void {
    if (message.type === 'controls') {
      this.controls = message.controls;
      this.refreshSoon();
      return;
    }
    if (message.type === 'export') {
      void this.export(message.options);
      return;
    }
    // One at a time, so that each is made on the text that the one before left.
    this.gestures = this.gestures
      .then(() => this.carryOut(message))
      .catch((error: unknown) => this.host.show({ type: 'refused', reason: messageOf(error) }));
  }

  private async carryOut(message: ViewMessage): Promise<void> {
    const { editor } = this.host;
    switch (message.type) {
      case 'choose': {
        this.follow(this.source, undefined, message.automaton);
        return;
      }
      case 'reveal':
        return this.reveal(message.state);
      case 'merge':
        return this.merge();
      case 'apply':
        return this.convert(message.conversion);
      case 'explain':
        return editor?.explain(
          this.shown?.diagram.automaton,
          CONVERSIONS[message.conversion].topic,
        );
      case 'undo':
      case 'redo':
        return editor?.step(message.type);
      case 'save-text':
        return editor?.saveText();
      case 'save': {
        const name = (this.shown?.diagram.automaton ?? 'diagram').replace(
          /[^\p{L}\p{N}_-]+/gu,
          '_',
        );
        const bytes = fromBase64(message.base64);
        // A dialog may stay open for long, and must not hold up drawing.
        return void this.host.save(`${name}.${message.extension}`, bytes);
      }
      case 'edit':
      case 'add':
      case 'rename':
        return this.draw(message);
      default:
    }
  }

  private async reveal(state: string): Promise<void> {
    const home = this.homeOf(state);
    this.focus = state;
    if (home) await this.host.editor?.reveal(home);
    this.refreshSoon();
  }

  /** The command is the one that the server offered. The view cannot name one of its own. */
  private async merge(): Promise<void> {
    const { distinction } = this.shown ?? {};
    const merge = distinction && 'value' in distinction ? distinction.value.merge : undefined;
    if (merge) await this.host.editor?.execute(merge.command, merge.arguments);
  }

  private async convert(conversion: Conversion): Promise<void> {
    const { command } = CONVERSIONS[conversion];
    const { automata, automaton } = this.shown?.diagram ?? {};
    if (command === undefined) return;
    this.beforeAddition = conversion === 'dfa' ? automata : undefined;
    try {
      await this.host.editor?.execute(command, [this.source.uri, automaton]);
    } catch (error) {
      this.beforeAddition = undefined;
      throw error;
    }
  }

  private async export(options: ExportOptions): Promise<void> {
    const { controls, source: textDocument, host } = this;
    if (!controls) return;
    const { format, hideTrap, marks, forSlide } = options;
    const { minimal, room } = controls;
    // What is on show may be behind the text, or not there yet.
    const { automaton } = await this.diagram(controls);
    const layout = forSlide ? {} : { room, pinned: this.pinned };
    const params = { textDocument, automaton, minimal, format, hideTrap, marks, ...layout };
    const exported = await outcome(host.request('nerode/export', params));
    if (minimal && 'value' in exported)
      exported.value.warnings.unshift('This is the minimized automaton, as in the diagram');
    host.show({ type: 'exported', options, outcome: exported });
  }

  private async draw(gesture: Gesture): Promise<void> {
    const { diagram } = this.shown ?? {};
    if (!this.host.editor || !diagram?.canvas) return;
    const places = placesIn(diagram);
    const textDocument = { uri: this.source.uri };
    let edit: WorkspaceEdit;
    if (gesture.type === 'rename') {
      const position = this.homeOf(gesture.state) ?? { line: 0, character: 0 };
      const params = { textDocument, position, newName: gesture.to };
      edit = await this.host.request('textDocument/rename', params);
      const renamed = places.filter(({ state }) => state === gesture.state);
      this.pinned = [...places, ...renamed.map((place) => ({ ...place, state: gesture.to }))];
    } else {
      let edits = gesture.type === 'add' ? addition(gesture, diagram) : gesture.edits;
      // The first state that is placed by hand takes all the others' places into the text.
      if (edits.some(({ kind }) => kind === 'place'))
        edits = [...places.map((place) => ({ kind: 'place' as const, ...place })), ...edits];
      const params = { textDocument, automaton: diagram.automaton, edits };
      edit = await this.host.request('nerode/edit', params);
      this.pinned = edits.some(({ kind }) => kind === 'tidy') ? [] : places;
    }
    this.isEditing = true;
    try {
      await this.host.editor.apply(edit);
    } finally {
      this.isEditing = false;
    }
    this.chosen = diagram.automaton;
    // The next gesture needs to see this one's result, whatever else asks for a view meanwhile.
    const view = this.controls && (await this.query(this.controls));
    this.shown = view ?? this.shown;
    this.refreshSoon();
  }

  private homeOf(name: string): Position | undefined {
    return this.shown?.diagram.graph?.states.find((state) => state.name === name)?.home.start;
  }

  private async refresh(): Promise<void> {
    if (!this.controls) return;
    const { signal } = (this.pending = new AbortController());
    const view = await this.query(this.controls, signal);
    if (signal.aborted) return;
    const added = view.diagram.automata.find(
      (name) => this.beforeAddition?.includes(name) === false,
    );
    if (added !== undefined) {
      [this.chosen, this.beforeAddition] = [added, undefined];
      return this.refresh();
    }
    const before = this.shown?.diagram.automaton;
    if (before !== undefined && before !== view.diagram.automaton && this.pinned.length > 0) {
      this.pinned = [];
      return this.refresh();
    }
    this.shown = view;
    this.focus = view.diagram.current ?? this.focus;
    this.host.show({ type: 'view', view });
  }

  private diagram({ minimal, hideTrap, room }: Controls, signal?: AbortSignal): Promise<Diagram> {
    const { source: textDocument, chosen: automaton, cursor: position, focus, pinned } = this;
    const params = { textDocument, automaton, minimal, hideTrap, position, focus, room, pinned };
    return this.host.request('nerode/diagram', params, signal).catch((error: unknown): Diagram => ({
      automata: this.shown?.diagram.automata ?? [],
      automaton: this.shown?.diagram.automaton,
      problem: messageOf(error),
    }));
  }

  private async query(controls: Controls, signal?: AbortSignal): Promise<View> {
    const { minimal, input, conversion, selected } = controls;
    const [first, second] = selected;
    const { host, source: textDocument } = this;
    const diagram = await this.diagram(controls, signal);
    const view: View = { uri: textDocument.uri, readOnly: !host.editor, controls, diagram };
    if (!diagram.graph?.states.some(({ start }) => start)) return view;
    const drawn = { textDocument, automaton: diagram.automaton, minimal };
    if (conversion) {
      view.offer = await outcome(offerOf(conversion, drawn, host, signal));
    } else if (first !== undefined && second !== undefined) {
      view.distinction = await outcome(
        host.request('nerode/distinguish', { ...drawn, states: [first, second] }, signal),
      );
    } else if (input !== undefined) {
      view.runs = await outcome(host.request('nerode/runs', { ...drawn, input }, signal));
    }
    return view;
  }
}

function placesIn({ graph, canvas }: Diagram): Placed[] {
  return (canvas?.canMove ? canvas.placement.states : []).map(({ x, y }, index) => ({
    state: graph?.states[index]?.name ?? '',
    x,
    y,
  }));
}

function addition({ at, arrow }: Gesture & { type: 'add' }, diagram: Diagram): AutomatonEdit[] {
  const state = diagram.canvas?.freshName ?? '';
  const edits: AutomatonEdit[] = [{ kind: 'add-state', state }];
  if (diagram.graph?.states.length === 0) edits.push({ kind: 'start', state });
  if (at && diagram.canvas?.canMove) edits.push({ kind: 'place', state, ...at });
  if (arrow) edits.push({ kind: 'arrow', ...arrow, to: state });
  return edits;
}

function outcome<T>(answer: Promise<T>): Promise<Outcome<T>> {
  return answer.then(
    (value) => ({ value }),
    (error: unknown) => ({ error: messageOf(error) }),
  );
}
