// The DFA of a drill. The editor and its diagram would give the equivalent states away.
import { toBase64 } from '../../../client/src/messages';
import type { DrillDfa } from '../../../client/src/practiceProtocol';
import { html } from '../../../client/src/view/dom';

export function transitionTable({ symbols, states }: DrillDfa): HTMLElement {
  const heads = ['State', ...symbols].map((text) => html('th', { scope: 'col' }, text));
  const rows = states.map(({ name, start, accepting, targets }) =>
    html(
      'tr',
      {},
      html('th', { scope: 'row' }, `${start ? '→ ' : ''}${accepting ? '* ' : ''}${name}`),
      ...targets.map((target) => html('td', {}, target)),
    ),
  );
  const caption = html('caption', {}, '→ start, * accepting');
  return html('table', { id: 'transitions' }, caption, html('tr', {}, ...heads), ...rows);
}

export function picture(svg: string): HTMLElement {
  const src = `data:image/svg+xml;base64,${toBase64(new TextEncoder().encode(svg))}`;
  return html('img', { src, alt: 'The diagram of the DFA in the table' });
}
