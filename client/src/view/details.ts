// The text under the diagram: a run, or what tells two states apart.
import type { Conversion, Offer, Outcome, Spotlight, View } from '../diagram/messages';
import type { Distinction, Run } from '../protocol';
import { copyButton, copyText } from './clipboard';
import { html } from './dom';

/** How many symbols the tape shows on each side of the one being read. */
const TAPE_REACH = 40;
const LECTURE_HINT = 'Type a string and press Enter. Then step with ← and →. Escape leaves.';

export interface Actions {
  goToStep(step: number): void;
  choose(string: number): void;
  merge(): void;
  apply(conversion: Conversion): void;
  explain(conversion: Conversion): void;
}

/** Where the user is in the runs. */
export interface Progress {
  step: number;
  string: number;
  /** In a lecture, no verdict or output is given away before it comes. */
  isLecture: boolean;
}

/** The runs on show: one for a typed string, two for a pair of states, or none. */
export function runsOf({ runs, distinction }: View, string: number): Run[] {
  if (distinction && 'value' in distinction) return distinction.value.runs;
  const all = runs && 'value' in runs ? runs.value : [];
  return all.slice(Math.min(string, all.length - 1)).slice(0, 1);
}

/** With the verdict that a spotlight wants, for as long as its string is the one that is run. */
export function withWantedVerdict(view: View, { input, accept }: Spotlight): View {
  const { runs, controls } = view;
  if (accept === undefined || input !== controls.input || !runs || 'error' in runs) return view;
  const value = runs.value.map((run) => ({ ...run, expected: { accepted: accept } }));
  return { ...view, runs: { value } };
}

export function detailsOf(view: View, progress: Progress, actions: Actions): HTMLElement[] {
  const { offer, runs, distinction, readOnly } = view;
  if (offer) return 'error' in offer ? failure(offer) : conversion(offer.value, readOnly, actions);
  if (distinction) return difference(distinction, progress.step, actions);
  if (runs && 'error' in runs) return failure(runs);
  const [run] = runsOf(view, progress.string);
  if (runs && run) return running(runs.value, run, progress, actions);
  return progress.isLecture ? [html('p', { class: 'hint' }, LECTURE_HINT)] : atRest(view);
}

function atRest(view: View): HTMLElement[] {
  const { graph, canvas, problem = 'There is no start state yet.' } = view.diagram;
  if (view.controls.conversion) return failure({ error: `It cannot be converted. ${problem}` });
  if (view.readOnly && canvas) return findings(canvas.verdicts);
  return graph ? hints(view) : [];
}

function failure({ error }: { error: string }): HTMLElement[] {
  return [html('p', { class: 'error' }, error)];
}

function conversion(offer: Offer, readOnly: boolean, actions: Actions): HTMLElement[] {
  const { conversion, message, regex, canApply, hasSteps } = offer;
  const buttons = html('div', { class: 'buttons' });
  if (regex !== undefined) buttons.append(copyButton('Copy', () => copyText(regex)));
  if (canApply && !readOnly) {
    const label = conversion === 'dfa' ? 'Add the DFA below' : 'Minimize the text';
    const apply = html('button', { class: 'primary' }, label);
    apply.onclick = () => actions.apply(conversion);
    buttons.append(apply);
  }
  if (hasSteps && !readOnly) {
    const explain = html('button', {}, 'Show the steps');
    explain.onclick = () => actions.explain(conversion);
    buttons.append(explain);
  }
  const result = regex === undefined ? [] : [html('p', { id: 'regex' }, regex)];
  return [...result, html('p', {}, message), buttons];
}

function running(
  all: Run[],
  run: Run,
  { step, isLecture }: Progress,
  actions: Actions,
): HTMLElement[] {
  const description = html('p', { id: 'step' }, run.steps[step]?.description ?? '');
  if (isLecture) {
    const isOver = step === run.steps.length - 1;
    const soFar = { ...run, outputs: run.outputs?.slice(0, step) };
    return [tape(soFar, step, actions), isOver ? briefVerdict(run) : description];
  }
  const list = all.length > 1 ? [verdicts(all, run, actions)] : [];
  return [...list, tape(run, step, actions), verdict(run, 'run-0'), description];
}

function findings(verdicts: string[]): HTMLElement[] {
  const found =
    verdicts.length > 0 ? verdicts : ['No state is unreachable, and no two are equivalent'];
  return found.map((each) => html('p', { class: 'finding' }, `${each}.`));
}

function difference(
  distinction: Outcome<Distinction>,
  step: number,
  actions: Actions,
): HTMLElement[] {
  if ('error' in distinction) return failure(distinction);
  const { summary, runs, merge } = distinction.value;
  const parts: HTMLElement[] = [html('p', { id: 'verdict' }, summary)];
  if (runs[0]) parts.push(tape(runs[0], step, actions));
  parts.push(...runs.map((each, index) => verdict(each, `run-${index}`)));
  if (merge) {
    const button = html('button', { id: 'merge', class: 'primary' }, merge.title);
    button.onclick = () => actions.merge();
    parts.push(button);
  }
  return parts;
}

function hints(view: View): HTMLElement[] {
  const { next } = view.diagram.canvas ?? {};
  const how = html('p', { class: 'hint' }, hint(view));
  return next === undefined ? [how] : [html('p', { id: 'next' }, `${next}.`), how];
}

function hint({ diagram: { graph, canvas }, controls }: View): string {
  if (graph?.states.length === 0) return 'Double-click to add a state.';
  if (controls.hideTrap && graph?.traps.length) return 'To draw, show the trap again.';
  if (controls.selected.length === 1 && canvas?.next === undefined)
    return 'Shift-click another state to compare the two.';
  return canvas?.canDraw
    ? 'Double-click to add a state. Drag from its rim to draw an arrow, and by its middle to move it. Right-click it for more.'
    : 'Click a state to go to it. Drag to pan; hold Ctrl and scroll to zoom.';
}

function verdicts(runs: Run[], shown: Run, actions: Actions): HTMLElement {
  const buttons = runs.map((run, index) => {
    const string = run.symbols.join(run.symbols.some((symbol) => symbol.length > 2) ? ' ' : '');
    const button = html(
      'button',
      { 'aria-pressed': String(run === shown) },
      mark(run),
      string || 'ε',
    );
    button.onclick = () => actions.choose(index);
    return button;
  });
  return html('div', { id: 'verdicts' }, ...buttons);
}

function isWrong({ accepted, expected }: Run): boolean {
  return expected !== undefined && (expected.accepted !== accepted || expected.gives !== undefined);
}

/** A tick would call a string right that is wrongly accepted. */
function mark(run: Run): HTMLElement {
  if (isWrong(run)) return html('span', { class: 'wrong' }, '⚠ ');
  return run.accepted
    ? html('span', { class: 'accepted' }, '✓ ')
    : html('span', { class: 'rejected' }, '✗ ');
}

function verdict(run: Run, className: string): HTMLElement {
  const outcome = html('p', { class: `outcome ${className}` }, mark(run));
  if (run.expected && isWrong(run)) {
    const { accepted, gives, line } = run.expected;
    const wanted = accepted ? 'be accepted' : 'be rejected';
    const source = line === undefined ? '' : `, says line ${line + 1}`;
    const should = `It should ${gives === undefined ? wanted : `give ${gives}`}${source}.`;
    outcome.append(html('strong', { class: 'wrong' }, `${should} `), 'But ');
  }
  outcome.append(run.summary);
  return outcome;
}

/** The audience has just watched the path. */
function briefVerdict(run: Run): HTMLElement {
  const last = `${run.steps.at(-1)?.description ?? ''}. `;
  const outcome = html('p', { class: 'outcome' }, last);
  // A machine with outputs has its result on the tape.
  if (!run.outputs)
    outcome.append(mark(run), html('strong', {}, run.accepted ? 'Accepted.' : 'Rejected.'));
  if (isWrong(run))
    outcome.append(html('span', { class: 'wrong' }, ' That goes against an expect line.'));
  return outcome;
}

function tape({ symbols, outputs }: Run, step: number, actions: Actions): HTMLElement {
  const first = Math.max(0, step - TAPE_REACH);
  const cells = symbols.slice(first, step + TAPE_REACH).map((symbol, offset) => {
    const after = first + offset + 1;
    const output = outputs?.[after - 1] ?? '';
    const cell = html('span', { class: 'cell' }, output === '' ? symbol : `${symbol} / ${output}`);
    cell.classList.toggle('read', after <= step);
    cell.classList.toggle('last', after === step);
    cell.onclick = () => actions.goToStep(after);
    return cell;
  });
  const before = first > 0 ? '…' : '';
  const after = step + TAPE_REACH < symbols.length ? '…' : '';
  return html('div', { id: 'tape' }, before, ...cells, after);
}

/** Leaves alone what has not changed, so that a screen reader does not repeat it and the focus stays. */
export function showDetails(box: HTMLElement, details: HTMLElement[]): void {
  const present = [...box.children];
  if (
    present.length === details.length &&
    details.every((each, at) => each.isEqualNode(present[at] ?? null))
  )
    return;
  const buttons = (): HTMLButtonElement[] => [...box.querySelectorAll('button')];
  const focused = buttons().findIndex((button) => button === document.activeElement);
  box.replaceChildren(...details);
  if (focused >= 0) (buttons()[focused] ?? box).focus();
}
