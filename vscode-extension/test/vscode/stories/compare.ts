import { story } from '../story';
import type { Workbench } from '../workbench';

const TWO = 'dfa EndsInB = /(a|b)*b/\n\ndfa EndsInAb = /(a|b)*ab/\n';

async function expectVerdict(vscode: Workbench, verdict: RegExp): Promise<void> {
  await vscode.dialog(verdict).waitFor();
  await vscode.screenshot('compare');
  await vscode.dialog(verdict).getByRole('button', { name: 'OK' }).click();
}

story('Compare With… takes another automaton, a regex or a file', async (vscode) => {
  vscode.write('compare-other.dfa', 'dfa Wrong = /a/\ndfa Right = /(a*b)+/\n');
  await vscode.open('compare.dfa', TWO);

  await vscode.command('Nerode: Compare With…');
  await vscode.pick('EndsInAb');
  await expectVerdict(vscode, /languages differ.*"b"/s);

  await vscode.command('Nerode: Compare With…');
  await vscode.pick('A regex…');
  await vscode.answer('/(a|b)*(ab|bb)|b/');
  await expectVerdict(vscode, /languages are equal/);

  await vscode.command('Nerode: Compare With…');
  await vscode.pick('compare-other.dfa');
  await vscode.pick('Right');
  await expectVerdict(vscode, /languages are equal/);

  await vscode.command('Nerode: Compare With…');
  await vscode.pick('A regex…');
  await vscode.answer('(a|b');
  await vscode.notification('never closed').locator('.codicon-error').waitFor();
});
