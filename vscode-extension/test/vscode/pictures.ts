// Takes the manual's screenshots from the built page and .vsix.
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../../../client/test/browser';
import { drawEvenOdd, Sketchpad } from '../../../client/test/sketchpad';
import { example, TIMEOUT_MS } from '../../../client/test/support';
import { lineOf, Workbench } from './workbench';

const IMAGES = 'docs/images';

async function pictureOfPage(): Promise<void> {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({
      viewport: { width: 1240, height: 660 },
      deviceScaleFactor: 1.5,
    });
    await page.goto(pathToFileURL('web/target/nerode.html').href);
    for (const part of ['.inlay', '.state', '#problems .primary'])
      await page.locator(part).first().waitFor({ timeout: TIMEOUT_MS });
    await page.screenshot({ path: `${IMAGES}/page.png` });
  } finally {
    await browser.close();
  }
}

function picturesOfTutorial(): void {
  execSync('npm run --silent test:web -- tutorial', { stdio: 'inherit' });
  for (const step of ['written', 'hover', 'counterexample'])
    fs.copyFileSync(`web/target/page-test/tutorial-${step}.png`, `${IMAGES}/tutorial-${step}.png`);
}

async function picturesOfVsCode(): Promise<void> {
  const vscode = await Workbench.launch({ scale: 1.5 });
  const { page } = vscode;
  try {
    await page.setViewportSize({ width: 1240, height: 660 });
    vscode.configure({
      'workbench.colorTheme': 'Default Light Modern',
      'workbench.activityBar.location': 'hidden',
      'breadcrumbs.enabled': false,
      'editor.hover.above': false,
      'editor.occurrencesHighlight': 'off',
      'editor.renderLineHighlight': 'none',
      'editor.wordWrap': 'on',
    });
    const text = example('ends-in-abb.dfa');
    const editor = await vscode.open('ends-in-abb.dfa', text);
    await editor.squiggles('warning').waitFor();
    await editor.root.locator('.codelens-decoration').getByText('Diagram').click();
    const diagram = vscode.webview();
    await editor.goTo(lineOf(text, 'C b'));
    await diagram.locator('.state.current[data-name="C"]').waitFor();
    // Not on the line above, whose warning and hint the hover would hide.
    await editor.line(/^C\sb/).hover({ position: { x: 4, y: 8 } });
    await page.locator('.monaco-hover:visible', { hasText: 'Differs from' }).waitFor();
    const area = page.locator('.part.editor');
    await area.screenshot({ path: `${IMAGES}/equivalent-states.png` });

    await page.keyboard.press('Escape');
    await diagram.locator('.state[data-name="A"] .name').click();
    await diagram.locator('.state[data-name="B"] .name').click({ modifiers: ['Shift'] });
    await diagram.locator('#verdict').hover();
    await area.screenshot({ path: `${IMAGES}/diagram.png` });

    await editor.goTo(1);
    await vscode.open('even-odd.dfa', '');
    await diagram.locator('.hint', { hasText: /^Double-click to add a state.$/ }).waitFor();
    const pad = new Sketchpad(page, diagram);
    await drawEvenOdd(pad);
    await pad
      .state('q3')
      .locator('.rim')
      .hover({ position: { x: 12, y: 12 } });
    await area.screenshot({ path: `${IMAGES}/drawing.png` });
  } finally {
    await vscode.close();
  }
}

picturesOfTutorial();
void pictureOfPage().then(picturesOfVsCode);
