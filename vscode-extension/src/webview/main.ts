// The diagram's page: sends the user's controls to the extension, and shows the view it answers with.
import type { Controls, PageMessage, SavedState, View } from '../diagram/messages';
import { detailsOf, runsOf } from './details';
import './diagram.css';
import { byId, html } from './dom';
import { Stage } from './stage';

const PAN_STEP = 40;

const vscode = acquireVsCodeApi<SavedState>();
const post = (message: PageMessage): void => vscode.postMessage(message);

const stage = new Stage();
const chooser = byId('automaton', HTMLSelectElement);
const summary = byId('summary', HTMLSpanElement);
const minimal = byId('minimal', HTMLInputElement);
const input = byId('input', HTMLInputElement);
const details = byId('details', HTMLDivElement);
const button = (id: string): HTMLButtonElement => byId(id, HTMLButtonElement);

let controls: Controls = { minimal: false, selected: [] };
let shown: View | undefined;
/** How many symbols of the run have been read. Past the end, it means all of them. */
let step = Infinity;

/** Views that arrive during a layout are skipped, all but the last. */
let latest: View | undefined;
let showing = Promise.resolve();
window.addEventListener('message', ({ data }: MessageEvent<View>) => {
  latest = data;
  showing = showing.then(() => (latest === data ? show(data) : undefined)).catch(console.error);
});

async function show(view: View): Promise<void> {
  await stage.show(view);
  const previous = shown;
  shown = view;
  vscode.setState({ uri: view.uri });
  const { automata, automaton, graph, current } = view.diagram;
  if (JSON.stringify(automata) !== JSON.stringify(previous?.diagram.automata)) {
    chooser.replaceChildren(...automata.map((name) => html('option', { value: name }, name)));
  }
  chooser.value = automaton ?? '';
  chooser.hidden = automata.length < 2;
  summary.textContent = stage.picture?.graph.summary ?? '';
  button('save').disabled = !stage.picture;

  const switched = previous?.uri !== view.uri || previous.diagram.automaton !== automaton;
  // Where only a part is drawn, a selected state may be out of the picture and still exist.
  const isGone = (name: string): boolean =>
    graph?.notice === undefined && !stage.picture?.element(name);
  const moved = current !== undefined && current !== previous?.diagram.current;
  // A lone selection marks the state that the cursor was sent to, and lapses when it goes elsewhere.
  const lapsed = moved && controls.selected.length === 1 && controls.selected[0] !== current;
  if (controls.selected.length > 0 && (switched || lapsed || controls.selected.some(isGone)))
    select([]);
  if (moved) stage.viewport.reveal(stage.picture?.centre(current));
  render();
}

function lastStep(): number {
  return Math.max(0, ...(shown ? runsOf(shown) : []).map((run) => run.steps.length - 1));
}

function render(): void {
  if (!shown) return;
  const at = Math.min(step, lastStep());
  const runs = runsOf(shown);
  const { current } = shown.diagram;
  stage.picture?.mark('current', current === undefined ? [] : [current]);
  stage.picture?.mark('selected', controls.selected);
  stage.picture?.mark('second', controls.selected.slice(1));
  for (const index of [0, 1]) {
    const steps = runs[index]?.steps ?? [];
    // A typed string shows one step at a time; a pair of runs shows the paths so far.
    const trail = steps.slice(runs.length > 1 ? 0 : at, at + 1).flatMap((each) => each.edges);
    stage.picture?.mark(`run-${index}`, steps[at]?.states ?? [], trail);
  }
  button('back').disabled = at === 0;
  button('forward').disabled = at === lastStep();
  details.replaceChildren(
    ...detailsOf(shown, at, { goToStep, merge: () => post({ type: 'merge' }) }),
  );
}

function goToStep(wanted: number): void {
  step = Math.max(0, Math.min(wanted, lastStep()));
  render();
  stage.viewport.reveal(stage.picture?.centre(shown && runsOf(shown)[0]?.steps[step]?.states[0]));
}

function stepBy(count: number): void {
  goToStep(Math.min(step, lastStep()) + count);
}

function change(changes: Partial<Controls>): void {
  controls = { ...controls, ...changes };
  step = Infinity;
  post({ type: 'controls', controls });
  render();
}

function select(selected: string[]): void {
  change({ selected });
}

/** A plain click goes to the state; with a modifier it is compared with the one chosen before. */
function activate(event: MouseEvent | KeyboardEvent): void {
  const name = (event.target as Element).closest('.state')?.getAttribute('data-name') ?? undefined;
  const first = controls.selected[0] ?? shown?.diagram.current;
  const adding = event.shiftKey || event.ctrlKey || event.metaKey;
  if (name === undefined) {
    select([]);
  } else if (adding && first !== undefined && first !== name) {
    select([first, name]);
  } else {
    select([name]);
    post({ type: 'reveal', state: name });
  }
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

chooser.onchange = () => post({ type: 'choose', automaton: chooser.value });
minimal.onchange = () => {
  change({ minimal: minimal.checked, selected: [] });
  stage.viewport.fit();
};
button('zoom-in').onclick = () => stage.viewport.zoom(1);
button('zoom-out').onclick = () => stage.viewport.zoom(-1);
button('fit').onclick = () => stage.viewport.fit();
button('save').onclick = () => {
  if (stage.picture) post({ type: 'save', svg: stage.picture.toSvgFile() });
};
button('back').onclick = () => stepBy(-1);
button('forward').onclick = () => stepBy(1);

// An empty box runs the empty string, but only while the user is in it.
input.oninput = () => change({ input: input.value, selected: [] });
input.onfocus = () => {
  if (controls.input === undefined || controls.selected.length > 1)
    change({ input: input.value, selected: [] });
};
input.onblur = () => {
  if (input.value === '') change({ input: undefined });
};
input.onkeydown = onKey({
  ArrowUp: () => stepBy(-1),
  ArrowDown: () => stepBy(1),
  Enter: ({ shiftKey }) => (shiftKey ? stepBy(-1) : goToStep(step >= lastStep() ? 0 : step + 1)),
  Escape: () => {
    input.value = '';
    stage.canvas.focus();
  },
});

const stepOrPan = (direction: number) => (): void => {
  if (lastStep() > 0) stepBy(direction);
  else stage.viewport.pan(-direction * PAN_STEP, 0);
};
stage.canvas.onclick = activate;
stage.canvas.onkeydown = onKey({
  Enter: activate,
  ' ': activate,
  Escape: () => select([]),
  ArrowLeft: stepOrPan(-1),
  ArrowRight: stepOrPan(1),
  ArrowUp: () => stage.viewport.pan(0, PAN_STEP),
  ArrowDown: () => stage.viewport.pan(0, -PAN_STEP),
  Home: () => goToStep(0),
  End: () => goToStep(Infinity),
  '+': () => stage.viewport.zoom(1),
  '=': () => stage.viewport.zoom(1),
  '-': () => stage.viewport.zoom(-1),
  '0': () => stage.viewport.fit(),
});

post({ type: 'controls', controls });
