// The list under the text: each problem, with its likeliest fix one click away.
import type { CodeAction } from 'vscode-languageserver-protocol';
import type { Range } from '../../client/src/protocol';
import { byId, html } from '../../client/src/view/dom';
import { choose, guarded } from './dialogs';

/** Further down, fixes are looked for only when they are asked for. */
const FIXES_UP_FRONT = 4;
/** A screen reader hears of the problems once the typing pauses. */
const PAUSE_MS = 1000;

let speechTimer: number | undefined;

export interface Problem {
  range: Range;
  severity: string;
  message: string;
  isOutOfDate: boolean;
}

export interface ProblemActions {
  goTo(problem: Problem): void;
  fixes(problem: Problem): Promise<CodeAction[]>;
  take(action: CodeAction): Promise<void>;
}

export function showProblems(problems: Problem[], actions: ProblemActions): void {
  const items = problems.map((problem, index) => {
    const place = html('small', {}, `line ${problem.range.start.line + 1}`);
    const message = html('button', { class: 'message' }, `${problem.message} `, place);
    message.onclick = () => actions.goTo(problem);
    if (problem.isOutOfDate) return html('li', { class: 'out-of-date' }, message);
    const more = html('button', {}, 'Fixes…');
    more.onclick = guarded(async () => {
      const fixes = (await actions.fixes(problem)).map((fix) => ({ label: fix.title, fix }));
      const chosen = await choose(fixes.length > 0 ? 'Fixes' : 'There is no fix for this', fixes);
      if (chosen) await actions.take(chosen.fix);
    });
    const showFirst = ([first, second]: CodeAction[]): void => {
      more.hidden = !first;
      // Silencing a message is no fix to recommend.
      if (!first || first.title.startsWith('Allow ')) return;
      more.hidden = !second;
      const button = html('button', { class: 'primary' }, first.title);
      button.onclick = guarded(() => actions.take(first));
      more.before(button);
    };
    // It fails only where the text has moved on, and then the list is made again.
    if (index < FIXES_UP_FRONT) actions.fixes(problem).then(showFirst, () => undefined);
    return html('li', { class: problem.severity }, message, more);
  });
  byId('problems', HTMLUListElement).replaceChildren(
    ...(items.length > 0 ? items : [html('li', { class: 'clean' }, 'No problems')]),
  );
  clearTimeout(speechTimer);
  speechTimer = window.setTimeout(
    () => speak(problems.filter((each) => !each.isOutOfDate)),
    PAUSE_MS,
  );
}

function speak(problems: Problem[]): void {
  const first = problems.find(({ severity }) => severity === 'error') ?? problems[0];
  const others =
    problems.length > 1 ? ` And ${problems.length - 1} more in the list of problems.` : '';
  const words = first
    ? `Line ${first.range.start.line + 1}: ${first.message}.${others}`
    : 'No problems.';
  const spoken = byId('spoken', HTMLParagraphElement);
  if (spoken.textContent !== words) spoken.textContent = words;
}
