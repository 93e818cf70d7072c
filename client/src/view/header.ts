// The controls above and below the picture.
import type { Controls, Conversion, View, ViewMessage } from '../diagram/messages';
import type { Labels } from '../protocol';
import { byId, html } from './dom';
import type { Stage } from './stage';

export class Header {
  private readonly chooser = byId('automaton', HTMLSelectElement);
  private readonly labels = byId('labels', HTMLSelectElement);
  private readonly summary = byId('summary', HTMLSpanElement);
  private readonly minimal = byId('minimal', HTMLInputElement);
  private readonly hideTrap = byId('hide-trap', HTMLInputElement);
  private readonly conversions = [
    ...byId('conversions', HTMLSpanElement).querySelectorAll('button'),
  ];

  constructor(
    private readonly stage: Stage,
    post: (message: ViewMessage) => void,
    actions: { change(changes: Partial<Controls>): void; convert(conversion?: Conversion): void },
  ) {
    const { chooser, labels, minimal, hideTrap } = this;
    const redraw = (changes: Partial<Controls>): void => {
      actions.change({ ...changes, selected: [] });
      stage.viewport.fit();
    };
    chooser.onchange = () => post({ type: 'choose', automaton: chooser.value });
    labels.onchange = () => post({ type: 'read-labels', labels: labels.value as Labels });
    minimal.onchange = () => redraw({ minimal: minimal.checked, conversion: undefined });
    hideTrap.onchange = () => redraw({ hideTrap: hideTrap.checked });
    for (const button of this.conversions)
      button.onclick = () =>
        actions.convert(button.ariaPressed === 'true' ? undefined : (button.value as Conversion));
    byId('import', HTMLButtonElement).onclick = () => post({ type: 'import' });
    byId('zoom-in', HTMLButtonElement).onclick = () => stage.viewport.zoom(1);
    byId('zoom-out', HTMLButtonElement).onclick = () => stage.viewport.zoom(-1);
    byId('fit', HTMLButtonElement).onclick = () => stage.viewport.fit();
  }

  clear(): void {
    this.summary.textContent = '';
  }

  show({ diagram, readOnly, readings }: View, controls: Controls): void {
    const { picture } = this.stage;
    const { automata, automaton } = diagram;
    fill(
      this.chooser,
      automata.map((name) => [name, name]),
      automaton,
    );
    this.chooser.hidden = automata.length < 2;
    const { options = [], chosen } = readings ?? {};
    fill(
      this.labels,
      options.map(({ labels, label }) => [labels, label.toLowerCase()]),
      chosen,
    );
    byId('readings', HTMLLabelElement).hidden = !readings;
    this.summary.textContent = picture?.graph.summary ?? '';
    byId('save', HTMLButtonElement).disabled = !picture?.box;
    byId('import', HTMLButtonElement).hidden = !readOnly;
    byId('trap-label', HTMLLabelElement).hidden =
      !picture?.graph.traps.length && !controls.hideTrap;
    this.minimal.checked = controls.minimal;
    this.hideTrap.checked = controls.hideTrap;
    this.showConversions(controls.conversion, readOnly);
  }

  private showConversions(chosen: Conversion | undefined, readOnly: boolean): void {
    const { picture } = this.stage;
    const hasOutputs = picture?.graph.kind === 'mealy' || picture?.graph.kind === 'moore';
    byId('minimal-name', HTMLSpanElement).textContent = hasOutputs ? 'Minimal' : 'Minimal DFA';
    for (const button of this.conversions) {
      button.ariaPressed = String(button.value === chosen);
      button.disabled = !picture?.box;
      button.hidden =
        (readOnly && button.value !== 'regex') || (hasOutputs && button.value !== 'minimal');
    }
  }
}

/** Making the same options anew would close the list under the pointer. */
function fill(select: HTMLSelectElement, options: [string, string][], chosen = ''): void {
  const present = [...select.options].map(({ value }) => value);
  if (JSON.stringify(present) !== JSON.stringify(options.map(([value]) => value)))
    select.replaceChildren(...options.map(([value, text]) => html('option', { value }, text)));
  select.value = chosen;
}
