// A student's answers to one sheet. Each is an ordinary file of the library, and so as safe as any.
import type { Sheet, Task } from '../../../client/src/practiceProtocol';
import type { Files } from '../files';
import { type OpenFile, textOf } from '../library';
import { fingerprint } from '../fingerprint';
import * as shelf from '../shelf';

export type Progress = 'new' | 'started' | 'wrong' | 'right';

/** No link's data has a colon. */
const ANSWER_TO = 'answer:';

export const isAnswer = ({ origin }: OpenFile): boolean => origin?.startsWith(ANSWER_TO) === true;

export class Answers {
  /** What was checked in this tab, in case storage is off. */
  private readonly verdicts = new Map<string, string>();
  private readonly version: string;

  constructor(
    private readonly files: Files,
    readonly sheet: Sheet,
  ) {
    this.version = fingerprint(sheet.text);
  }

  /** The problem whose answer is in the editor. */
  taskOnShow(): Task | undefined {
    return this.sheet.problems.find((task) => this.files.current.origin === ANSWER_TO + task.id);
  }

  show(task: Task): void {
    const file = this.fileOf(task);
    if (file) this.files.show(file);
    else this.add(task, task.blank);
  }

  /** The answer so far stays among the files. */
  replace(task: Task, text: string): void {
    for (let old = this.fileOf(task); old; old = this.fileOf(task)) {
      old.origin = undefined;
      this.files.library.save(old);
    }
    this.add(task, text);
  }

  /** Empty until the student has written something. */
  textOf(task: Task): string {
    const file = this.fileOf(task);
    return !file || textOf(file) === task.blank ? '' : textOf(file);
  }

  record(task: Task, text: string, isRight: boolean): void {
    const verdict = this.stamp(text, isRight ? 'right' : 'wrong');
    this.verdicts.set(task.id, verdict);
    shelf.setPractice(`checked:${task.id}`, verdict);
  }

  /** A verdict counts only for the very text and sheet that it was given on. */
  progress(task: Task): Progress {
    const text = this.textOf(task);
    if (text.trim() === '') return 'new';
    const known = [this.verdicts.get(task.id), shelf.practice(`checked:${task.id}`)];
    const verdicts = ['right', 'wrong'] as const;
    return verdicts.find((each) => known.includes(this.stamp(text, each))) ?? 'started';
  }

  private stamp(text: string, verdict: Progress): string {
    return `${verdict} ${this.version} ${fingerprint(text)}`;
  }

  private fileOf(task: Task): OpenFile | undefined {
    const { current, library } = this.files;
    const origin = ANSWER_TO + task.id;
    return current.origin === origin ? current : library.from(origin);
  }

  private add(task: Task, text: string): void {
    const stem = task.name.replace(/[^\p{L}\p{N}_-]+/gu, '_');
    const wanted = `${stem}.${task.kind === 'nfa' ? 'nfa' : 'dfa'}`;
    const name = this.files.library.freeName(wanted, () => false);
    this.files.add({ name, text, origin: ANSWER_TO + task.id });
  }
}
