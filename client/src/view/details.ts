// The text under the diagram: a run, or what tells two states apart.
import type { Outcome, View } from '../diagram/messages';
import type { Distinction, Run } from '../protocol';
import { html } from './dom';

/** How many symbols the tape shows on each side of the one being read. */
const TAPE_REACH = 40;

export interface Actions {
  goToStep(step: number): void;
  choose(string: number): void;
  merge(): void;
}

/** The runs on show: one for a typed string, two for a pair of states, or none. */
export function runsOf({ runs, distinction }: View, string: number): Run[] {
  if (distinction && 'value' in distinction) return distinction.value.runs;
  const all = runs && 'value' in runs ? runs.value : [];
  return all.slice(Math.min(string, all.length - 1)).slice(0, 1);
}

export function detailsOf(
  view: View,
  { step, string }: { step: number; string: number },
  actions: Actions,
): HTMLElement[] {
  const { runs: all, distinction } = view;
  if (distinction) return difference(distinction, step, actions);
  if (all && 'error' in all) return [html('p', { class: 'error' }, all.error)];
  const [run] = runsOf(view, string);
  if (all && run) {
    const description = html('p', { id: 'step' }, run.steps[step]?.description ?? '');
    const list = all.value.length > 1 ? [verdicts(all.value, run, actions)] : [];
    return [...list, tape(run, step, actions), verdict(run, 'run-0'), description];
  }
  const { graph, canvas } = view.diagram;
  if (view.readOnly && canvas) {
    const found =
      canvas.verdicts.length > 0
        ? canvas.verdicts
        : ['No state is unreachable, and no two are equivalent'];
    return found.map((each) => html('p', { class: 'finding' }, `${each}.`));
  }
  return graph ? [html('p', { class: 'hint' }, hint(view))] : [];
}

function difference(
  distinction: Outcome<Distinction>,
  step: number,
  actions: Actions,
): HTMLElement[] {
  if ('error' in distinction) return [html('p', { class: 'error' }, distinction.error)];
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

function hint({ diagram: { graph, canvas }, controls }: View): string {
  if (graph?.states.length === 0) return 'Double-click to add a state.';
  if (controls.selected.length === 1) return 'Shift-click another state to compare the two.';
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
  return expected !== undefined && expected.accepted !== accepted;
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
    const { accepted, line } = run.expected;
    const should = `It should be ${accepted ? 'accepted' : 'rejected'}, says line ${line + 1}.`;
    outcome.append(html('strong', { class: 'wrong' }, `${should} `), 'But ');
  }
  outcome.append(run.summary);
  return outcome;
}

function tape({ symbols }: Run, step: number, actions: Actions): HTMLElement {
  const first = Math.max(0, step - TAPE_REACH);
  const cells = symbols.slice(first, step + TAPE_REACH).map((symbol, offset) => {
    const after = first + offset + 1;
    const cell = html('span', { class: 'cell' }, symbol);
    cell.classList.toggle('read', after <= step);
    cell.classList.toggle('last', after === step);
    cell.onclick = () => actions.goToStep(after);
    return cell;
  });
  const before = first > 0 ? '…' : '';
  const after = step + TAPE_REACH < symbols.length ? '…' : '';
  return html('div', { id: 'tape' }, before, ...cells, after);
}
