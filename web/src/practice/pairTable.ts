// The table of pairs: choose a cell, and then the reason for its mark.
import type { Pair } from '../../../client/src/practiceProtocol';
import { html } from '../../../client/src/view/dom';
import { button } from './controls';
import type { Bench, Method } from './method';

const WAYS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export class PairTable implements Method {
  private chosen: { states: Pair; key: string } | undefined;

  constructor(private readonly bench: Bench) {}

  render(): Node[] {
    const { work, dfa } = this.bench;
    const names = dfa.states.map(({ name }) => name);
    const rows = names.slice(1).map((q, above) => {
      const cells = names.slice(0, above + 1).map((p, x) => this.cell([p, q], x, above + 1));
      return html('tr', {}, html('th', { scope: 'row' }, q), ...cells);
    });
    const heads = names.slice(0, -1).map((name) => html('th', { scope: 'col' }, name));
    const table = html('table', { id: 'pairs' }, ...rows, html('tr', {}, html('td'), ...heads));
    const finish = (): Promise<void> =>
      this.bench.take({ step: 'end-table', marked: this.marked() }, ({ message }) => {
        work.done.table = message;
        this.chosen = undefined;
      });
    const controls = [
      this.reasons(),
      button('No more pairs can be marked', finish, { 'data-key': 'finish' }),
    ];
    return [
      html('p', {}, 'Mark each pair of states that some string tells apart, in any order.'),
      html('div', { class: 'scrolls' }, table),
      ...(work.done.table === undefined ? controls : []),
    ];
  }

  private marked(): Pair[] {
    return this.bench.work.marks.map(({ states }) => states);
  }

  private cell(states: Pair, x: number, y: number): HTMLElement {
    const { bench } = this;
    const key = `${x},${y}`;
    const mark = bench.work.marks.find((each) => each.states.every((s, at) => s === states[at]));
    const choose = (): void => {
      if (mark || bench.work.done.table !== undefined) return;
      this.chosen = { states, key };
      bench.redraw('reason');
    };
    const reason = mark && (mark.symbol ?? 'ε');
    const cell = button(reason ?? '', choose, {
      class: mark ? 'marked' : '',
      'data-key': key,
      'aria-label': states.join(' and ') + (reason === undefined ? '' : `, marked by ${reason}`),
      'aria-pressed': String(this.chosen?.key === key),
    });
    cell.onkeydown = (event) => {
      const [dx, dy] = WAYS[event.key] ?? [];
      if (dx === undefined || dy === undefined) return;
      event.preventDefault();
      cell
        .closest('table')
        ?.querySelector<HTMLElement>(`[data-key="${x + dx},${y + dy}"]`)
        ?.focus();
    };
    return html('td', {}, cell);
  }

  private reasons(): HTMLElement {
    const { bench, chosen } = this;
    if (!chosen) return html('p', { class: 'reasons' }, 'Choose a cell, and then give the reason.');
    const { states, key } = chosen;
    const mark = (symbol?: string): Promise<void> =>
      bench.take({ step: 'mark', marked: this.marked(), states, symbol }, () => {
        bench.work.marks.push({ states, symbol });
        this.chosen = undefined;
        bench.redraw(key);
      });
    return html(
      'div',
      { class: 'reasons', role: 'group', 'aria-labelledby': 'why' },
      html('span', { id: 'why' }, `${states.join(' and ')} differ because`),
      button('just one accepts', () => mark(), { 'data-key': 'reason' }),
      ...bench.dfa.symbols.map((symbol) =>
        button(`${symbol} leads to a marked pair`, () => mark(symbol), {
          'data-key': `on ${symbol}`,
        }),
      ),
    );
  }
}
