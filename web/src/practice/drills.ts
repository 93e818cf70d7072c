// The window in which a DFA is minimized by hand. The server checks each step.
import { messageOf } from '../../../client/src/messages';
import type { Counts, DrillDfa, Reply, Step } from '../../../client/src/practiceProtocol';
import { byId, html } from '../../../client/src/view/dom';
import type { Client } from '../client';
import * as shelf from '../shelf';
import { button, refill } from './controls';
import { picture, transitionTable } from './dfaView';
import type { Bench, Method, Work } from './method';
import { PairTable } from './pairTable';
import { Partitions } from './partitions';
import { TellingApart } from './tellingApart';

const METHODS = {
  table: { label: 'Table of pairs', Kind: PairTable },
  partitions: { label: 'Partitions', Kind: Partitions },
  strings: { label: 'Tell two apart', Kind: TellingApart },
};
type MethodName = keyof typeof METHODS;

/** For each size, the counts that one is drawn from, so that the size does not tell the answer. */
const SIZES: Record<string, Counts[]> = {
  '5 states': [3, 4].map((minimal) => ({ states: 5, minimal })),
  '8 states': [4, 5, 6].map((minimal) => ({ states: 8, minimal, unreachable: minimal % 2 })),
  '12 states': [6, 7, 8, 9].map((minimal) => ({ states: 12, minimal, unreachable: minimal % 3 })),
};
const ROOM = { width: 4, height: 3 };

interface Subject {
  /** Absent for a generated DFA. */
  file?: string;
  text: string;
  automaton?: string;
}

interface Session {
  subject: Subject;
  method: MethodName;
  work: Work;
}

export class Drills {
  private readonly window = byId('drill', HTMLDialogElement);
  private readonly methods = html('span', { id: 'methods', role: 'group', 'aria-label': 'Method' });
  private readonly size = html('select', { 'aria-label': 'Size of the next DFA' });
  private readonly figure = html('div', { id: 'figure', tabindex: 0 });
  private readonly steps = html('div', { id: 'steps' });
  private readonly reply = html('p', { id: 'reply', role: 'status' });
  private session: Session | undefined;
  private method: Method | undefined;
  private isChecking = false;

  constructor(private readonly client: Client) {
    this.size.append(...Object.keys(SIZES).map((size) => html('option', {}, size)));
    const head = html(
      'div',
      { class: 'drill-head' },
      html('h2', { id: 'drill-title' }, 'Minimize by hand'),
      this.methods,
      button('Start again', () => this.session && this.begin(this.session.subject)),
      this.size,
      button('Another one', () => this.another().catch((error: unknown) => this.fail(error))),
      button('Close', () => this.window.close()),
    );
    const work = html('div', { id: 'bench' }, this.steps, this.reply);
    this.window.append(head, html('div', { class: 'drill-body' }, this.figure, work));
    this.window.onclose = () => shelf.setOpenDrill(undefined);
    // Or Ctrl+Z would change the text behind the window.
    this.window.onkeydown = (event) => event.stopPropagation();
  }

  /** Work that was begun on the same DFA goes on. With no subject, it is a generated one. */
  async open(subject?: Subject): Promise<void> {
    const old = stored(subject ? 'own' : 'generated');
    const isSame = !subject || JSON.stringify(old?.subject) === JSON.stringify(subject);
    if (old && isSame) await this.begin(old.subject, old);
    else await (subject ? this.begin(subject) : this.another());
  }

  /** After a reload. */
  async reopen(): Promise<void> {
    const old = stored(shelf.openDrill());
    if (old) await this.begin(old.subject, old);
  }

  private async another(): Promise<void> {
    const seed = Math.floor(Math.random() * 1_000_000);
    const choices = SIZES[this.size.value] ?? [];
    const counts = choices[seed % choices.length];
    await this.begin(await this.client.request('nerode/generate', { ...counts, seed }));
  }

  private async begin(subject: Subject, old?: Session): Promise<void> {
    const dfa = await this.client.request('nerode/drill', about(subject));
    const work = { marks: [], rounds: [[dfa.states.map(({ name }) => name)]], done: {} };
    const session = old ?? { subject, method: this.session?.method ?? 'table', work };
    this.session = session;
    this.figure.replaceChildren(transitionTable(dfa));
    this.choose(session, dfa, session.method);
    if (!this.window.open) this.window.showModal();
    const params = { ...about(subject), format: 'svg' as const, room: ROOM };
    const { text } = await this.client.request('nerode/export', params);
    if (session === this.session) this.figure.append(picture(text));
  }

  private choose(session: Session, dfa: DrillDfa, name: MethodName): void {
    const bench: Bench = {
      dfa,
      work: session.work,
      take: (step, carryOut) => this.take(session, step, carryOut),
      redraw: (focus) => this.redraw(focus),
    };
    session.method = name;
    this.method = new METHODS[name].Kind(bench);
    const buttons = (Object.keys(METHODS) as MethodName[]).map((each) =>
      button(METHODS[each].label, () => this.choose(session, dfa, each), {
        'data-key': each,
        'aria-pressed': String(each === name),
      }),
    );
    refill(this.methods, buttons);
    this.redraw();
    const ending = name === 'strings' ? undefined : session.work.done[name];
    if (ending !== undefined) this.say('right', 'Right. ', ending);
    store(session);
  }

  private redraw(focus?: string): void {
    refill(this.steps, this.method?.render() ?? [], focus);
    this.reply.replaceChildren();
    this.showControls();
  }

  /** One at a time, since each step builds on the last. */
  private async take(
    session: Session,
    step: Step,
    carryOut?: (reply: Reply) => void,
  ): Promise<void> {
    if (this.isChecking) return;
    this.isChecking = true;
    try {
      const { method } = this;
      const params = { ...about(session.subject), ...step };
      const reply = await this.client.request('nerode/drillStep', params);
      if (method !== this.method) return;
      if (reply.right) carryOut?.(reply);
      store(session);
      this.redraw();
      if (reply.right) this.say('right', 'Right. ', reply.message);
      else this.say('wrong', 'No. ', reply.message);
    } catch (error) {
      this.fail(error);
    } finally {
      this.isChecking = false;
    }
  }

  private fail(error: unknown): void {
    this.say('wrong', '', `${messageOf(error)}.`);
  }

  private say(kind: 'right' | 'wrong', heading: string, message: string): void {
    this.reply.className = kind;
    this.reply.replaceChildren(html('strong', {}, heading), message);
    this.showControls();
  }

  /** On a phone they may be below the fold, and the reply takes room from them. */
  private showControls(): void {
    this.steps.querySelector('.reasons:focus-within, :focus')?.scrollIntoView({ block: 'nearest' });
  }
}

function about({ file = 'drill.dfa', text, automaton }: Subject): {
  textDocument: { uri: string; text: string };
  automaton?: string;
} {
  return { textDocument: { uri: `page:/drill/${encodeURIComponent(file)}`, text }, automaton };
}

/** The work on a generated DFA and that on the student's own are kept side by side. */
function store(session: Session): void {
  const slot = session.subject.file === undefined ? 'generated' : 'own';
  shelf.setPractice(`drill:${slot}`, JSON.stringify(session));
  shelf.setOpenDrill(slot);
}

function stored(slot: string | undefined): Session | undefined {
  const json = slot === undefined ? undefined : shelf.practice(`drill:${slot}`);
  return json === undefined ? undefined : (JSON.parse(json) as Session);
}
