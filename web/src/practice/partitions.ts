// Refinement, round by round: choose some states of a block, and split them off.
import { html } from '../../../client/src/view/dom';
import { button } from './controls';
import type { Bench, Method } from './method';

export class Partitions implements Method {
  private readonly chosen = new Set<string>();

  constructor(private readonly bench: Bench) {}

  render(): Node[] {
    const { rounds, done } = this.bench.work;
    const isDone = done.partitions !== undefined;
    const earlier = (isDone ? rounds : rounds.slice(0, -1)).map((blocks, round) =>
      html(
        'p',
        {},
        html('strong', {}, `Round ${round}: `),
        blocks.map((block) => `{${block.join(', ')}}`).join(' '),
      ),
    );
    return isDone ? earlier : [...earlier, ...this.currentRound()];
  }

  private currentRound(): Node[] {
    const { bench, chosen } = this;
    const { rounds, done } = bench.work;
    const [round, blocks] = [rounds.length - 1, rounds.at(-1) ?? []];
    const split = (): Promise<void> =>
      bench.take({ step: 'split', round, blocks, states: [...chosen] }, (reply) => {
        rounds[round] = reply.blocks ?? blocks;
        chosen.clear();
      });
    const finish = (): Promise<void> =>
      bench.take({ step: 'end-round', round, blocks }, (reply) => {
        if (reply.done) done.partitions = reply.message;
        else rounds.push(blocks);
        chosen.clear();
      });
    const rule =
      round === 0
        ? 'Split the accepting states from the others.'
        : `Split states that a symbol takes into different blocks of round ${round - 1}.`;
    return [
      html('p', {}, html('strong', {}, `Round ${round}: `), rule),
      html('div', { class: 'blocks' }, ...blocks.map((block) => this.block(block))),
      html(
        'div',
        { class: 'reasons' },
        button('Split off the chosen states', split, { class: 'primary', 'data-key': 'split' }),
        button('This round is complete', finish, { 'data-key': 'finish' }),
      ),
    ];
  }

  private block(states: string[]): HTMLElement {
    const { chosen } = this;
    const toggle = (state: string): void => {
      if (!chosen.delete(state)) chosen.add(state);
      this.bench.redraw();
    };
    return html(
      'span',
      { role: 'group', 'aria-label': `The block of ${states.join(', ')}` },
      ...states.map((state) =>
        button(state, () => toggle(state), {
          'data-key': `state ${state}`,
          'aria-pressed': String(chosen.has(state)),
        }),
      ),
    );
  }
}
