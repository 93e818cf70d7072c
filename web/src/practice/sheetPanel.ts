// The sheet above the editor: its problems with their progress, the prompt, and the verdict.
import type { Spotlight } from '../../../client/src/diagram/messages';
import type { Checked, Hint, Task } from '../../../client/src/practiceProtocol';
import { byId, html } from '../../../client/src/view/dom';
import type { Client } from '../client';
import { download, guarded, tell } from '../dialogs';
import type { Files } from '../files';
import { textOf } from '../library';
import type { Answers, Progress } from './answers';
import { button, refill } from './controls';

const PROGRESS: Record<Progress, { sign: string; words: string }> = {
  new: { sign: '', words: 'not started' },
  started: { sign: ' …', words: 'not checked' },
  wrong: { sign: ' ✗', words: 'not right yet' },
  right: { sign: ' ✓', words: 'right' },
};
const HINT_LABELS = { distance: 'Hint: how far off?', states: 'Hint: which states?' };

export interface PanelHost {
  client: Client;
  files: Files;
  /** With no automaton, it only clears the diagram's marks. */
  pointOut(automaton: string | undefined, spotlight: Spotlight): void;
  leave(): void;
}

/** The last check, and the help that was asked for since. */
interface Feedback {
  text: string;
  checked: Checked;
  help?: { hint: Hint; message: string };
}

export class SheetPanel {
  private readonly list = html('nav', { 'aria-label': 'Problems of the sheet' });
  private readonly score = html('span', { id: 'score' });
  private readonly prompt = html('div', { id: 'prompt' });
  private readonly actions = html('div', { class: 'actions' });
  private readonly verdict = html('div', { id: 'feedback', role: 'status' });
  private task: Task;
  private feedback: Feedback | undefined;
  /** What is on show, so that a keystroke does not have a screen reader read it out again. */
  private shown = '';

  constructor(
    private readonly host: PanelHost,
    private readonly answers: Answers,
    first: Task,
  ) {
    this.task = first;
    const strip = html(
      'div',
      { class: 'sheet-strip' },
      this.list,
      this.score,
      button('Download my answers', () => this.download()),
      button('Leave', () => host.leave(), { title: 'Close the sheet. Your answers are kept.' }),
    );
    const work = html(
      'div',
      { class: 'task', tabindex: 0 },
      this.prompt,
      this.actions,
      this.verdict,
    );
    byId('practice', HTMLElement).replaceChildren(strip, work);
  }

  /** After any change to the files, or to which one is open. */
  refresh(): void {
    const onShow = this.answers.taskOnShow();
    if (onShow && onShow !== this.task) {
      [this.task, this.feedback] = [onShow, undefined];
      this.host.pointOut(undefined, {});
    }
    const progress = this.answers.sheet.problems.map((task) => this.answers.progress(task));
    const { task, feedback } = this;
    const state = JSON.stringify([task.id, !onShow, progress, feedback, this.isCurrent()]);
    if (state === this.shown) return;
    this.shown = state;
    this.showProblems(progress);
    this.prompt.replaceChildren(
      html('p', {}, html('strong', {}, `${task.name}. `), task.prompt),
      html('p', { class: 'asked' }, task.asked),
    );
    refill(this.actions, onShow ? this.buttons() : this.waysBack());
    this.showVerdict();
  }

  async check(): Promise<void> {
    const { task, answers } = this;
    if (!answers.taskOnShow()) return;
    const text = answers.textOf(task);
    const checked = await this.host.client.request('nerode/checkAnswer', this.about(text));
    answers.record(task, text, checked.right);
    if (task === this.task) this.feedback = { text, checked };
    this.refresh();
    if (task !== this.task || !this.isCurrent()) return;
    const { automaton, ...run } = checked.counterexample ?? {};
    this.host.pointOut(automaton, run);
  }

  private get textDocument(): { uri: string; text: string } {
    return { uri: 'page:/sheet.dfa', text: this.answers.sheet.text };
  }

  private about(answer: string): {
    textDocument: { uri: string };
    problem: string;
    answer: string;
  } {
    return { textDocument: this.textDocument, problem: this.task.name, answer };
  }

  private isCurrent(): boolean {
    return this.feedback?.text === this.answers.textOf(this.task);
  }

  private showProblems(progress: Progress[]): void {
    const { problems } = this.answers.sheet;
    const chips = problems.map((task, index) => {
      const state = progress[index] ?? 'new';
      return button(task.name + PROGRESS[state].sign, () => this.answers.show(task), {
        class: state,
        'data-key': task.id,
        'aria-label': `${task.name}, ${PROGRESS[state].words}`,
        'aria-current': String(task === this.task),
      });
    });
    refill(this.list, chips);
    chips[problems.indexOf(this.task)]?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    const right = progress.filter((each) => each === 'right').length;
    this.score.textContent = `${right} of ${problems.length} right`;
  }

  private buttons(): HTMLElement[] {
    const { answers, task } = this;
    const attributes = { class: 'primary', title: 'Ctrl+Enter', 'data-key': 'check' };
    const buttons = [button('Check', () => this.check(), attributes)];
    const hint = this.nextHint();
    if (hint)
      buttons.push(button(HINT_LABELS[hint], () => this.help(hint), { 'data-key': 'hint' }));
    const { problems } = answers.sheet;
    const at = problems.indexOf(task);
    const next = [...problems.slice(at), ...problems].find(
      (each) => answers.progress(each) !== 'right',
    );
    if (next && answers.progress(task) === 'right')
      buttons.push(button('Next problem', () => answers.show(next), { 'data-key': 'next' }));
    return buttons;
  }

  /** For when another file is open, such as one from JFLAP. */
  private waysBack(): HTMLElement[] {
    const { answers, task } = this;
    const adopt = (): void => {
      this.feedback = undefined;
      answers.replace(task, textOf(this.host.files.current));
    };
    return [
      button(`Use this file for ${task.name}`, adopt, { class: 'primary', 'data-key': 'use' }),
      button('Back to my answer', () => answers.show(task), { 'data-key': 'back' }),
    ];
  }

  private nextHint(): Hint | undefined {
    const { feedback, task } = this;
    if (feedback?.checked.verdict !== 'wrong' || !this.isCurrent() || task.hints === 'none')
      return undefined;
    if (!feedback.help) return 'distance';
    return feedback.help.hint === task.hints ? undefined : 'states';
  }

  private async help(hint: Hint): Promise<void> {
    const { feedback } = this;
    if (!feedback) return;
    const params = { ...this.about(feedback.text), hint };
    const { message, states } = await this.host.client.request('nerode/answerHint', params);
    feedback.help = { hint, message };
    this.refresh();
    const { automaton, ...run } = feedback.checked.counterexample ?? {};
    if (feedback === this.feedback && states.length > 0)
      this.host.pointOut(automaton, { ...run, states });
  }

  private showVerdict(): void {
    const { feedback, verdict } = this;
    if (!feedback || !this.answers.taskOnShow()) {
      verdict.replaceChildren();
      return;
    }
    const { checked, help } = feedback;
    const outcome = checked.right ? 'right' : 'wrong';
    const heading = { right: 'Right. ', wrong: 'Not yet. ', old: 'Before your last change: ' };
    const kind = this.isCurrent() ? outcome : 'old';
    verdict.className = kind;
    verdict.replaceChildren(
      html('p', {}, html('strong', {}, heading[kind]), checked.message),
      // The diagram shows the run where it can.
      ...(checked.counterexample ? [] : checked.runs).map((run) => html('p', {}, run)),
      ...(help ? [html('p', {}, html('strong', {}, 'Hint: '), help.message)] : []),
    );
  }

  private async download(): Promise<void> {
    const answers = this.answers.sheet.problems.map((task) => ({
      problem: task.name,
      answer: this.answers.textOf(task),
    }));
    const params = { textDocument: this.textDocument, answers };
    const { text, warnings } = await this.host.client.request('nerode/answersFile', params);
    download('answers.dfa', text);
    if (warnings.length > 0) tell(warnings.join(' '));
  }
}

/** Before the editor sees it, which would take it for a new line. */
export function onCheckKey(panel: () => SheetPanel | undefined): void {
  const take = (event: KeyboardEvent): void => {
    const isCheck = event.key === 'Enter' && (event.ctrlKey || event.metaKey);
    if (!isCheck || !panel() || document.querySelector('dialog[open]')) return;
    event.preventDefault();
    event.stopPropagation();
    guarded(() => panel()?.check())();
  };
  window.addEventListener('keydown', take, true);
}
