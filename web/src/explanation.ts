// The tab that shows a worked solution, and works it out again as the text changes.
import { messageOf } from '../../client/src/messages';
import type { ExplainParams, Topics } from '../../client/src/protocol';
import { byId, html } from '../../client/src/view/dom';
import { choose, download, guarded, rendered } from './dialogs';
import type { Editor } from './editor';

const SETTLE_MS = 200;
const PROMPTS = {
  states: ['A state', 'Another state'],
  input: ['A string'],
  with: ["Another automaton's name, or a regex"],
};
const FORMATS = [
  { label: 'LaTeX', format: 'latex', extension: 'tex' },
  { label: 'Markdown', format: 'markdown', extension: 'md' },
  { label: 'Text', format: 'text', extension: 'txt' },
  { label: 'JSON', format: 'json', extension: 'json' },
] as const;

export class Explanation {
  private readonly topic = byId('topic', HTMLSelectElement);
  private readonly inputs = [byId('first', HTMLInputElement), byId('second', HTMLInputElement)];
  private readonly article = byId('explanation', HTMLElement);
  private params: ExplainParams | undefined;
  /** What a button in the diagram asked for. The automaton stays until the cursor moves. */
  private asked: { automaton?: string; topic?: string } = {};
  private timer: number | undefined;
  private pending: AbortController | undefined;

  constructor(private readonly editor: Editor) {
    for (const control of [this.topic, ...this.inputs]) control.oninput = () => this.refreshSoon();
    byId('save-explanation', HTMLButtonElement).onclick = guarded(() => this.save());
  }

  open(automaton: string | undefined, topic: string): void {
    this.asked = { automaton, topic };
    this.article.replaceChildren();
    this.article.focus();
    this.refreshSoon();
  }

  followCursor(): void {
    this.asked = {};
    this.refreshSoon();
  }

  refreshSoon(): void {
    clearTimeout(this.timer);
    this.pending?.abort();
    if (document.body.dataset.tab === 'explain')
      this.timer = window.setTimeout(() => void this.refresh(), SETTLE_MS);
  }

  private async refresh(): Promise<void> {
    const { signal } = (this.pending = new AbortController());
    const { client, here } = this.editor;
    let shown: Node;
    try {
      const { automata, current } = await client.request('nerode/automata', here, signal);
      const subject = {
        textDocument: here.textDocument,
        automaton: this.asked.automaton ?? current ?? undefined,
      };
      const { topic, needs } = this.offer(
        await client.request('nerode/explainTopics', subject, signal),
      );
      const [first = '', second = ''] = this.inputs.map(({ value }) => value.trim());
      const other = automata.some(({ name }) => name === first)
        ? { automaton: first }
        : { regex: first.replace(/^\/(.*)\/$/, '$1') };
      const rest = {
        states: { states: [first, second] as [string, string] },
        input: { input: first },
        with: { with: other },
      };
      if (needs && this.inputs.some(({ hidden, value }) => !hidden && value === ''))
        throw new Error('Fill in the box above.');
      this.params = { ...subject, topic, ...(needs && rest[needs]) };
      shown = rendered((await client.request('nerode/explain', this.params, signal)).content);
    } catch (error) {
      shown = html('p', { class: 'hint' }, messageOf(error));
    }
    if (!signal.aborted) this.article.replaceChildren(shown);
  }

  /** Lists the topics, and gives the one that is chosen. */
  private offer({ topics }: Topics): Topics['topics'][number] {
    const chosen =
      topics.find(({ topic }) => topic === this.asked.topic) ??
      topics.find(({ summary }) => summary === this.topic.value) ??
      topics[0];
    this.asked.topic = undefined;
    if (!chosen) throw new Error('There is nothing to explain yet.');
    this.topic.replaceChildren(
      ...topics.map(({ summary }) => html('option', { value: summary }, summary)),
    );
    this.topic.value = chosen.summary;
    this.inputs.forEach((input, index) => {
      const prompt = chosen.needs && PROMPTS[chosen.needs][index];
      Object.assign(input, { hidden: !prompt, placeholder: prompt, ariaLabel: prompt });
    });
    return chosen;
  }

  private async save(): Promise<void> {
    const chosen = await choose('Save the explanation as', FORMATS);
    if (!chosen || !this.params) return;
    const { content } = await this.editor.client.request('nerode/explain', {
      ...this.params,
      format: chosen.format,
    });
    download(`${this.params.topic}.${chosen.extension}`, content);
  }
}
