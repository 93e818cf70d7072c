import type { View } from '../diagram/messages';
import type { Graph } from '../protocol';
import { byId, html } from './dom';
import { groupColour, groupLabel, Picture } from './picture';
import { Viewport } from './viewport';

const LISTED_GROUPS = 4;

/** Holds the picture. A new one replaces it in one step, and a broken text leaves it standing. */
export class Stage {
  readonly canvas = byId('canvas', SVGSVGElement);
  readonly scene = byId('scene', SVGGElement);
  private readonly notice = byId('notice', HTMLParagraphElement);
  private readonly legend = byId('legend', HTMLUListElement);
  readonly viewport = new Viewport(this.canvas, this.scene);
  picture: Picture | undefined;
  private subject = '';

  show({ uri, diagram }: View): void {
    const { graph, canvas, automata, automaton, problem } = diagram;
    // By place and not by name, so that renaming an automaton keeps the zoom.
    const subject = JSON.stringify([uri, Math.max(0, automata.indexOf(automaton ?? ''))]);
    const isNew = subject !== this.subject;
    const picture = graph && canvas ? new Picture(graph, canvas.placement) : undefined;
    if (isNew || (picture && appearance(picture) !== appearance(this.picture)))
      this.replace(picture);
    if (isNew) this.viewport.fit();
    this.subject = subject;
    const isStale = problem !== undefined && this.picture !== undefined;
    this.canvas.classList.toggle('stale', isStale);
    this.notice.classList.toggle('problem', problem !== undefined);
    this.notice.textContent = isStale
      ? `Out of date. ${problem}`
      : (problem ?? graph?.notice ?? '');
    this.notice.hidden = this.notice.textContent === '';
  }

  /** Tab goes through the states and then the arrows, though the arrows are painted first. */
  tab(event: KeyboardEvent): void {
    const order: (SVGElement | undefined)[] = [this.canvas, ...this.parts()];
    const at = order.findIndex((each) => each === event.target);
    const next = order[at + (event.shiftKey ? -1 : 1)];
    if (!next) return;
    event.preventDefault();
    next.focus();
    const part = partAt(next);
    if (typeof part === 'string') this.viewport.reveal(this.picture?.shape(part));
    else if (part) this.viewport.reveal(this.picture?.labelOf(part));
  }

  private parts(): SVGGElement[] {
    return ['.state', '.edge'].flatMap((kind) => [
      ...this.scene.querySelectorAll<SVGGElement>(kind),
    ]);
  }

  replace(picture: Picture | undefined): void {
    const focused = this.scene.contains(document.activeElement) ? document.activeElement : null;
    this.picture = picture;
    this.scene.replaceChildren(...(picture ? [picture.root] : []));
    for (const part of this.parts()) part.tabIndex = -1;
    this.legend.replaceChildren(...(picture ? legendOf(picture.graph) : []));
    this.viewport.setContent(picture?.box);
    if (focused && document.hasFocus()) {
      const part = partAt(focused);
      ((part === undefined ? undefined : picture?.element(part)) ?? this.canvas).focus();
    }
  }
}

/** The state or the edge that an element belongs to. */
export function partAt(
  target: EventTarget | null,
): string | { from: string; to: string } | undefined {
  const owner = target instanceof Element ? target.closest('[data-name], [data-from]') : null;
  const { name, from, to } = owner instanceof SVGElement ? owner.dataset : ({} as DOMStringMap);
  return from !== undefined && to !== undefined ? { from, to } : name;
}

/** Everything that is drawn. A state's place in the text is not. */
function appearance(picture: Picture | undefined): string {
  return JSON.stringify(
    [picture?.graph, picture?.placement, picture?.moved],
    (key, value: unknown) => (key === 'home' ? undefined : value),
  );
}

function legendOf({ groups, states }: Graph): HTMLElement[] {
  const items = groups.slice(0, LISTED_GROUPS).map((sentence, group) => {
    const swatch = html('span', { class: 'swatch' }, groupLabel(group));
    swatch.style.setProperty('--group', groupColour(group));
    return html('li', {}, swatch, sentence);
  });
  if (groups.length > LISTED_GROUPS)
    items.push(html('li', {}, `and ${groups.length - LISTED_GROUPS} more`));
  if (states.some((state) => state.unreachable)) {
    items.push(html('li', {}, html('span', { class: 'swatch faded' }), 'unreachable'));
  }
  return items;
}
