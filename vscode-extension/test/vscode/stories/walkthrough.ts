import { story } from '../story';

story('the walkthrough leads to an unsaved automaton and its diagram', async (vscode) => {
  await vscode.command('Welcome: Open Walkthrough');
  await vscode.pick('Get Started with Nerode');
  await vscode.webview().getByText('One statement to a line').waitFor();
  await vscode.screenshot('walkthrough');
  await vscode.page
    .locator('.getting-started-step .monaco-button', { hasText: 'New Automaton' })
    .click();
  await vscode.page.locator('.monaco-editor[data-uri^="untitled:"] .squiggly-warning').waitFor();
  await vscode.command('Nerode: Open Diagram to the Side');
  await vscode.page.locator('.tab', { hasText: 'Diagram: Untitled' }).waitFor();
});
