// What is painted over the text in view: the server's semantic tokens and hints, and comments.
import { type Range, StateEffect, StateField, type Text } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, WidgetType } from '@codemirror/view';
import type {
  InlayHint,
  SemanticTokens,
  SemanticTokensLegend,
} from 'vscode-languageserver-protocol';
import { html } from '../../client/src/view/dom';
import { offsetOf } from './positions';

/** Only for its colour; the server decides what is a comment. */
const CODE = /^(?:"(?:[^"\\]|\\.)*"|\\.|\/(?!\/)|[^#/"\\])*(?=#|\/\/)/;

export const paint = StateEffect.define<DecorationSet>();

export const colours = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (painted, { effects, changes }) =>
    effects.findLast((effect) => effect.is(paint))?.value ?? painted.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

class Hint extends WidgetType {
  constructor(private readonly label: string) {
    super();
  }

  override eq(other: Hint): boolean {
    return other.label === this.label;
  }

  toDOM(): HTMLElement {
    return html('span', { class: 'inlay' }, this.label);
  }
}

export function decorations(
  text: Text,
  view: { from: number; to: number },
  { data }: SemanticTokens,
  legend: SemanticTokensLegend,
  hints: InlayHint[],
): DecorationSet {
  const all: Range<Decoration>[] = hints.map(({ label, position }) => {
    const widget = new Hint(
      typeof label === 'string' ? label : label.map(({ value }) => value).join(''),
    );
    return Decoration.widget({ widget, side: 1 }).range(offsetOf(text, position));
  });
  for (let at = 0, line = 0, character = 0; at < data.length; at += 5) {
    const [down = 0, across = 0, length = 0, type = 0, traits = 0] = data.slice(at, at + 5);
    [line, character] = [line + down, (down === 0 ? character : 0) + across];
    const names = [
      legend.tokenTypes[type],
      ...legend.tokenModifiers.filter((_, bit) => traits & (1 << bit)),
    ];
    const from = offsetOf(text, { line, character });
    if (length > 0)
      all.push(
        Decoration.mark({ class: names.map((name = '') => `is-${name}`).join(' ') }).range(
          from,
          from + length,
        ),
      );
  }
  for (
    let number = text.lineAt(view.from).number;
    number <= text.lineAt(view.to).number;
    number++
  ) {
    const line = text.line(number);
    const code = line.length < 2000 ? CODE.exec(line.text) : null;
    if (code)
      all.push(Decoration.mark({ class: 'is-comment' }).range(line.from + code[0].length, line.to));
  }
  return Decoration.set(all, true);
}
