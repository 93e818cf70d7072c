// The list under the text: each problem, with its likeliest fix one click away.
import type { CodeAction } from 'vscode-languageserver-protocol';
import type { Range } from '../../client/src/protocol';
import { byId, html } from '../../client/src/view/dom';
import { choose, guarded } from './dialogs';

/** Further down, fixes are looked for only when they are asked for. */
const FIXES_UP_FRONT = 4;

export interface Problem {
  range: Range;
  severity: string;
  message: string;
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
    const more = html('button', {}, 'Fixes…');
    message.onclick = () => actions.goTo(problem);
    more.onclick = guarded(async () => {
      const fixes = (await actions.fixes(problem)).map((fix) => ({ label: fix.title, fix }));
      const chosen = await choose(fixes.length > 0 ? 'Fixes' : 'There is no fix for this', fixes);
      if (chosen) await actions.take(chosen.fix);
    });
    const showFirst = ([first, second]: CodeAction[]): void => {
      more.hidden = !second;
      if (!first) return;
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
}
