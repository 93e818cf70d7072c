// What an empty file shows: the three ways to begin.
import { html } from '../../client/src/view/dom';

export interface WaysIn {
  draw(): void;
  open(): void;
  showNotation(): void;
}

export function welcome(ways: WaysIn): HTMLElement {
  const button = (label: string, onclick: () => void): HTMLElement =>
    Object.assign(html('button', {}, label), { onclick });
  const way = (name: string, ...rest: (Node | string)[]): HTMLElement =>
    html('div', {}, html('strong', {}, name), html('div', {}, ...rest));
  return html(
    'div',
    { id: 'welcome' },
    way(
      'Type',
      html('pre', {}, 'start: q0\naccept: q1\nq0 a -> q1'),
      button('Show the notation', () => ways.showNotation()),
    ),
    way(
      'Draw',
      html('p', {}, 'Double-click in the diagram to add a state. The text is written for you.'),
      button('Go to the diagram', () => ways.draw()),
    ),
    way(
      'Paste',
      html('p', {}, 'A table, a regex, a five-tuple, or text from JFLAP, Graphviz or TikZ.'),
      button('Open a file', () => ways.open()),
    ),
  );
}
