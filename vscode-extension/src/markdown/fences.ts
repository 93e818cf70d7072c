// Draws the `dfa` fences of a Markdown preview. Rendering cannot wait for the server, so a new fence
// shows as text, and the preview is refreshed once its pictures have come.
import type MarkdownIt from 'markdown-it';
import * as vscode from 'vscode';
import { messageOf, toBase64 } from '../../../client/src/messages';
import type { Server } from '../server/server';

const MOST_REMEMBERED = 500;
const MOST_AUTOMATA = 12;
const SETTLE_MS = 100;
const RETRY_MS = 700;
const MOST_REFRESHES = 6;

interface Drawn {
  pictures: { name: string; svg: string }[];
  /** Why a picture is missing, or may mislead. */
  notes: string[];
}

type Parser = InstanceType<typeof MarkdownIt>;

export class Fences {
  /** By a fence's first line and text, the most recently used last. Undefined while it is drawn. */
  private readonly drawn = new Map<string, Drawn | undefined>();
  /** Drawn, but not yet asked for by a preview. */
  private readonly unshown = new Set<string>();
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly server: Server) {}

  extend(markdown: Parser): Parser {
    const { rules } = markdown.renderer;
    const { escapeHtml } = markdown.utils;
    const asCode = rules.fence;
    rules.fence = (tokens, index, ...rest) => {
      const code = asCode?.(tokens, index, ...rest) ?? '';
      const { info = '', content = '' } = tokens[index] ?? {};
      const [language = '', ...options] = info.trim().split(/\s+/);
      const drawn = ['dfa', 'nfa'].includes(language) && this.lookUp(language, options, content);
      if (!drawn) return code;
      const images = drawn.pictures.map(({ name, svg }) => {
        const source = `data:image/svg+xml;base64,${toBase64(new TextEncoder().encode(svg))}`;
        return `<p><img class="nerode" alt="State diagram of ${escapeHtml(name)}" src="${source}"></p>`;
      });
      const notes = drawn.notes.map((note) => `<p><small>${escapeHtml(note)}</small></p>`);
      const showsCode = images.length === 0 || options.includes('show-text');
      return [showsCode ? code : '', ...images, ...notes].join('\n');
    };
    return markdown;
  }

  private lookUp(language: string, options: string[], text: string): Drawn | undefined {
    const key = JSON.stringify([language, options, text]);
    const [isKnown, known] = [this.drawn.has(key), this.drawn.get(key)];
    this.unshown.delete(key);
    this.drawn.delete(key);
    this.drawn.set(key, known);
    const [oldest = ''] = this.drawn.keys();
    if (this.drawn.size > MOST_REMEMBERED) this.drawn.delete(oldest);
    if (!isKnown)
      void this.draw(language, options, text).then((drawn) => {
        // A fence that was forgotten meanwhile would be drawn again at each refresh, without end.
        if (!this.drawn.has(key)) return;
        this.drawn.set(key, drawn);
        this.unshown.add(key);
        this.refreshAfter(SETTLE_MS, MOST_REFRESHES);
      });
    return known;
  }

  private async draw(language: string, options: string[], text: string): Promise<Drawn> {
    const textDocument = { uri: `markdown:/automaton.${language}`, text };
    const [hideTrap, marks] = [options.includes('hide-trap'), options.includes('marks')];
    const drawn: Drawn = { pictures: [], notes: [] };
    try {
      const { automata, problem } = await this.server.request('nerode/diagram', { textDocument });
      if (problem !== undefined) throw new Error(problem);
      for (const name of automata.slice(0, MOST_AUTOMATA)) {
        const params = { textDocument, automaton: name, format: 'svg' as const, hideTrap, marks };
        const { text: svg, warnings } = await this.server.request('nerode/export', params);
        drawn.pictures.push({ name, svg });
        drawn.notes.push(...warnings);
      }
      if (automata.length > MOST_AUTOMATA)
        drawn.notes.push(`Only the first ${MOST_AUTOMATA} automata are drawn`);
    } catch (error) {
      return { pictures: [], notes: [`Not drawn: ${messageOf(error)}`] };
    }
    return drawn;
  }

  /** A preview drops a refresh that comes while it is opening or has an update waiting. */
  private refreshAfter(delay: number, attempts: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      if (attempts === 0) this.unshown.clear();
      if (this.unshown.size === 0) return;
      void vscode.commands.executeCommand('markdown.preview.refresh');
      this.refreshAfter(RETRY_MS, attempts - 1);
    }, delay);
  }
}
