// Two states, and a string that tells them apart or the claim that none does.
import type { Pair } from '../../../client/src/practiceProtocol';
import { html } from '../../../client/src/view/dom';
import { guarded } from '../dialogs';
import { button } from './controls';
import type { Bench, Method } from './method';

export class TellingApart implements Method {
  private states: Pair;
  private input = '';

  constructor(private readonly bench: Bench) {
    this.states = this.anyPair();
  }

  render(): Node[] {
    const { bench } = this;
    const box = html('input', {
      type: 'text',
      value: this.input,
      placeholder: 'ε',
      'aria-label': 'A string that tells them apart',
      'data-key': 'string',
      spellcheck: 'false',
      autocapitalize: 'off',
      autocomplete: 'off',
    });
    box.oninput = () => (this.input = box.value);
    const check = html('button', { class: 'primary', 'data-key': 'check' }, 'Check the string');
    const form = html('form', { class: 'reasons' }, box, check);
    form.onsubmit = (event) => {
      event.preventDefault();
      guarded(() => bench.take({ step: 'string', states: this.states, input: box.value.trim() }))();
    };
    const equate = (): Promise<void> => bench.take({ step: 'equivalent', states: this.states });
    const another = (): void => {
      [this.states, this.input] = [this.anyPair(this.states), ''];
      bench.redraw('string');
    };
    return [
      html(
        'p',
        {},
        'Give a string that is accepted from just one of ',
        this.chooser(0, 'First state'),
        ' and ',
        this.chooser(1, 'Second state'),
      ),
      form,
      html(
        'div',
        { class: 'reasons' },
        button('No string tells them apart', equate, { 'data-key': 'equate' }),
        button('Another pair', another, { 'data-key': 'another' }),
      ),
    ];
  }

  private chooser(side: 0 | 1, label: string): HTMLElement {
    const options = this.bench.dfa.states.map(({ name }) => html('option', { value: name }, name));
    const select = html('select', { 'aria-label': label, 'data-key': label }, ...options);
    select.value = this.states[side];
    select.onchange = () => {
      this.states[side] = select.value;
      this.bench.redraw();
    };
    return select;
  }

  /** One for which the empty string will not do, if there is such a pair. */
  private anyPair(last?: Pair): Pair {
    const { states } = this.bench.dfa;
    const pairs = states
      .flatMap((q, at) =>
        states
          .slice(0, at)
          .filter((p) => p.accepting === q.accepting)
          .map((p): Pair => [p.name, q.name]),
      )
      .filter(([p, q]) => p !== last?.[0] || q !== last[1]);
    const ends: Pair = [states[0]?.name ?? '', states.at(-1)?.name ?? ''];
    return pairs[Math.floor(Math.random() * pairs.length)] ?? ends;
  }
}
