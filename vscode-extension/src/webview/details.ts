// The text under the diagram: a run, or what tells two states apart.
import type { View } from '../diagram/messages';
import type { Run } from '../protocol';
import { html } from './dom';

/** How many symbols the tape shows on each side of the one being read. */
const TAPE_REACH = 40;

export interface Actions {
  goToStep(step: number): void;
  merge(): void;
}

/** The runs on show: one for a typed string, two for a pair of states, or none. */
export function runsOf({ run, distinction }: View): Run[] {
  if (distinction && 'value' in distinction) return distinction.value.runs;
  return run && 'value' in run ? [run.value] : [];
}

export function detailsOf(view: View, step: number, actions: Actions): HTMLElement[] {
  const { run, distinction } = view;
  if (distinction) {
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
  if (run) {
    if ('error' in run) return [html('p', { class: 'error' }, run.error)];
    const description = html('p', { id: 'step' }, run.value.steps[step]?.description ?? '');
    return [tape(run.value, step, actions), description, verdict(run.value, 'run-0')];
  }
  const hint =
    view.controls.selected.length === 1
      ? 'Shift-click another state to compare the two.'
      : 'Click a state to go to it. Drag to pan; hold Ctrl and scroll to zoom.';
  return view.diagram.graph ? [html('p', { class: 'hint' }, hint)] : [];
}

function verdict({ accepted, summary }: Run, className: string): HTMLElement {
  const mark = html('span', { class: accepted ? 'accepted' : 'rejected' }, accepted ? '✓ ' : '✗ ');
  return html('p', { class: `outcome ${className}` }, mark, summary);
}

function tape({ symbols }: Run, step: number, actions: Actions): HTMLElement {
  const first = Math.max(0, step - TAPE_REACH);
  const cells = symbols.slice(first, step + TAPE_REACH).map((symbol, offset) => {
    const after = first + offset + 1;
    const progress = after < step ? 'read' : after === step ? 'read last' : '';
    const cell = html('span', { class: `cell ${progress}` }, symbol);
    cell.onclick = () => actions.goToStep(after);
    return cell;
  });
  const before = first > 0 ? '…' : '';
  const after = step + TAPE_REACH < symbols.length ? '…' : '';
  return html('div', { id: 'tape' }, before, ...cells, after);
}
