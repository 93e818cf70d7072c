import type { View } from '../diagram/messages';
import { messageOf } from '../messages';
import type { Graph } from '../protocol';
import { byId, html } from './dom';
import { Layouter } from './layouter';
import { groupColour, groupLabel, Picture } from './picture';
import { sketchOf } from './sketch';
import { Viewport } from './viewport';

const LISTED_GROUPS = 4;

/** Holds the picture. A new one replaces it in one step, and a broken text leaves it standing. */
export class Stage {
  readonly canvas = byId('canvas', SVGSVGElement);
  private readonly scene = byId('scene', SVGGElement);
  private readonly notice = byId('notice', HTMLParagraphElement);
  private readonly legend = byId('legend', HTMLUListElement);
  private readonly layouter = new Layouter();
  readonly viewport = new Viewport(this.canvas, this.scene);
  picture: Picture | undefined;
  /** Whether the picture is of an earlier text. */
  stale = false;
  private subject = '';

  async show(view: View): Promise<void> {
    const { graph, automata, automaton } = view.diagram;
    let { problem } = view.diagram;
    // By place and not by name, so that renaming an automaton keeps the zoom.
    const subject = JSON.stringify([view.uri, automata.indexOf(automaton ?? '')]);
    const isNew = subject !== this.subject;
    if (graph) {
      try {
        await this.draw(graph);
      } catch (error) {
        problem = messageOf(error);
      }
    }
    if (isNew && problem !== undefined) this.replace(undefined);
    if (isNew) this.viewport.fit();
    this.subject = subject;
    this.stale = problem !== undefined && this.picture !== undefined;
    this.canvas.classList.toggle('stale', this.stale);
    this.notice.classList.toggle('problem', problem !== undefined);
    this.notice.textContent = this.stale
      ? `Out of date. ${problem ?? ''}`
      : (problem ?? graph?.notice ?? '');
    this.notice.hidden = this.notice.textContent === '';
  }

  private async draw(graph: Graph): Promise<void> {
    if (this.picture && appearance(graph) === appearance(this.picture.graph)) return;
    const sketch = sketchOf(graph);
    this.replace(new Picture(graph, sketch, await this.layouter.layOut(sketch)));
  }

  private replace(picture: Picture | undefined): void {
    const focused = document.activeElement?.getAttribute('data-name');
    this.picture = picture;
    this.scene.replaceChildren(...(picture ? [picture.root] : []));
    this.legend.replaceChildren(...(picture ? legendOf(picture.graph) : []));
    if (picture) this.viewport.setContent(picture.size);
    if (focused && document.hasFocus()) picture?.element(focused)?.focus();
  }
}

/** Everything that is drawn. A state's place in the text is not. */
function appearance(graph: Graph): string {
  return JSON.stringify(graph, (key, value: unknown) => (key === 'home' ? undefined : value));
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
