import assert from 'node:assert/strict';
import { boxOf, eventually } from '../../../../client/test/support';
import { story } from '../story';

story('the walkthrough leads through drawing and repair on a small laptop', async (vscode) => {
  const { page } = vscode;
  const usual = page.viewportSize();
  const follow = async (step: string, button: string): Promise<void> => {
    const item = page.locator('.getting-started-step', { hasText: step });
    if (!(await item.getByText(button).isVisible())) await item.click();
    await item.getByText(button).click();
  };
  await page.setViewportSize({ width: 1366, height: 768 });
  await vscode.command('View: Toggle Primary Side Bar Visibility');
  await vscode.command('Welcome: Open Walkthrough');
  await vscode.pick('Get Started with Nerode');
  await follow('Write an automaton', 'Open an Example');
  await page.locator('.monaco-editor[data-uri^="untitled:"] .squiggly-warning').waitFor();
  const webview = page.locator('iframe.webview.ready:visible').last();
  const diagram = webview.contentFrame().frameLocator('#active-frame');
  await diagram.locator('.state').nth(4).waitFor();
  await eventually(async () => assert.ok((await boxOf(diagram.locator('#canvas'))).width > 400));
  await vscode.screenshot('walkthrough');

  await follow('Draw an automaton', 'Start Drawing');
  await page.locator('.codelens-decoration', { hasText: 'Show the notation' }).waitFor();
  await diagram.locator('.hint', { hasText: /^Double-click to add a state.$/ }).waitFor();
  await vscode.screenshot('walkthrough-empty');
  await diagram.locator('#canvas').dblclick();
  await diagram.locator('#next', { hasText: 'Next, add the transitions from q0' }).waitFor();

  await follow('Find and repair a mistake', 'Open a Wrong Automaton');
  await page.locator('.monaco-editor[data-uri^="untitled:"] .squiggly-error').waitFor();
  await diagram.locator('.state[data-name="two"]').waitFor();
  await vscode.screenshot('walkthrough-repair');
  if (usual) await page.setViewportSize(usual);
});
