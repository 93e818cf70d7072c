import fs from 'node:fs';
import path from 'node:path';
import type { Browser, Locator, Page } from 'playwright-core';
import { launchChromium } from '../../../client/test/browser';
import { eventually, TIMEOUT_MS } from '../../../client/test/support';
import { CodeServer, type Options } from './codeServer';

/** Where screenshots and logs go. */
export const OUTPUT = path.resolve('vscode-extension/target/vscode-test');

export async function openDiagram(vscode: Workbench): Promise<Locator> {
  await vscode.page
    .locator('.editor-actions')
    .getByRole('button', { name: 'Open Diagram to the Side' })
    .click();
  const diagram = vscode.webview();
  await diagram.locator('#details p').first().waitFor();
  return diagram;
}

/** The first line that starts so, counted from 1. */
export function lineOf(text: string, start: string): number {
  return text.split('\n').findIndex((line) => line.startsWith(start)) + 1;
}

/** A window of real VS Code, and what a user does in it. */
export class Workbench {
  private constructor(
    readonly server: CodeServer,
    private readonly browser: Browser,
    readonly page: Page,
  ) {}

  static async launch(options: Options = {}): Promise<Workbench> {
    fs.mkdirSync(OUTPUT, { recursive: true });
    const server = new CodeServer();
    const origin = await server.start(options);
    const browser = await launchChromium();
    const page = await browser.newPage({
      viewport: { width: 1280, height: 720 },
      deviceScaleFactor: options.scale,
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    page.setDefaultTimeout(TIMEOUT_MS);
    page.on('console', (message) =>
      fs.appendFileSync(`${OUTPUT}/browser.log`, `[${message.type()}] ${message.text()}\n`),
    );
    const workbench = new Workbench(server, browser, page);
    try {
      await page.goto(`${origin}/?folder=${encodeURIComponent(server.workspace)}`, {
        timeout: 120_000,
      });
      await page.locator('.explorer-folders-view').waitFor({ state: 'attached', timeout: 120_000 });
      await workbench.command('View: Toggle Primary Side Bar Visibility');
    } catch (error) {
      await workbench.close();
      throw error;
    }
    return workbench;
  }

  async close(): Promise<void> {
    await this.browser.close();
    await this.server.stop(`${OUTPUT}/logs`);
  }

  /** Writes a file into the open folder, and returns its path. */
  write(name: string, text: string): string {
    const file = path.join(this.server.workspace, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
    return file;
  }

  /** Writes a file and opens it. Stories share a folder, so each uses names of its own. */
  async open(name: string, text: string): Promise<Editor> {
    const file = this.write(name, text);
    await this.quickAccess(file, path.basename(name));
    const editor = new Editor(
      this,
      this.page.locator(`.monaco-editor[data-uri$="/${name}"]`),
      file,
    );
    await editor.root.locator('.view-line').first().waitFor();
    return editor;
  }

  /** The same for a file that opens as a picture. Returns its path. */
  async view(name: string, text: string): Promise<string> {
    const file = this.write(name, text);
    await this.quickAccess(file, name);
    await this.page.locator('.tab.active', { hasText: name }).waitFor();
    return file;
  }

  /** Runs a command from the palette. */
  async command(title: string): Promise<void> {
    await this.quickAccess(`>${title}`, title);
  }

  /** Chooses an item of the open quick pick. */
  async pick(label: string | RegExp): Promise<void> {
    await this.row(label).click();
  }

  /** Fills the open input box, and presses Enter. */
  async answer(text: string): Promise<void> {
    await this.quickInput().fill(text);
    await this.quickInput().press('Enter');
  }

  notification(text: string | RegExp): Locator {
    return this.page.locator('.notification-toast', { hasText: text });
  }

  dialog(text: string | RegExp): Locator {
    return this.page.locator('.monaco-dialog-box', { hasText: text });
  }

  /** The body of the visible webview. */
  webview(): Locator {
    return this.page
      .frameLocator('iframe.webview.ready:visible')
      .frameLocator('#active-frame')
      .locator('body');
  }

  /** Replaces the settings that a story has made; `{}` restores the defaults. */
  configure(settings: Record<string, unknown>): void {
    const file = `${this.server.home}/data/Machine/settings.json`;
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, JSON.stringify(settings));
  }

  async screenshot(name: string): Promise<void> {
    await this.page.screenshot({ path: `${OUTPUT}/${name}.png` });
  }

  /** Leaves the window as the next story expects it: no editors, dialogs or changed settings. */
  async reset(): Promise<void> {
    this.configure({});
    await this.page.keyboard.press('Escape');
    await this.command('Notifications: Clear All Notifications');
    const tabs = this.page.locator('.tabs-container .tab');
    for (let open = await tabs.count(); open > 0; open = await tabs.count()) {
      await this.command('View: Revert and Close Editor');
      await tabs.nth(open - 1).waitFor({ state: 'detached' });
    }
  }

  /** Opens the palette, types, and chooses a row; again where the list was not ready for it. */
  async quickAccess(query: string, label: string | RegExp): Promise<void> {
    await eventually(async () => {
      await this.page.keyboard.press('Escape');
      await this.page.keyboard.press('F1');
      await this.quickInput().fill(query, { timeout: 3000 });
      await this.row(label).click({ timeout: 5000 });
    });
  }

  private quickInput(): Locator {
    return this.page.locator('.quick-input-widget .quick-input-box input');
  }

  private row(label: string | RegExp): Locator {
    // Rows are reused, and may keep hidden text from an earlier list.
    const shown = this.page.getByText(label).filter({ visible: true });
    return this.page.locator('.quick-input-list .monaco-list-row', { has: shown }).first();
  }
}

export class Editor {
  constructor(
    private readonly workbench: Workbench,
    readonly root: Locator,
    readonly file: string,
  ) {}

  line(text: string | RegExp): Locator {
    return this.root.locator('.view-line', { hasText: text }).first();
  }

  squiggles(severity: 'error' | 'warning' | 'info'): Locator {
    return this.root.locator(`.squiggly-${severity}`);
  }

  /** Puts the cursor at a line and column, both counted from 1. */
  async goTo(line: number, column = 1): Promise<void> {
    await this.root.locator('.view-lines').click({ position: { x: 300, y: 30 }, force: true });
    await this.workbench.quickAccess(`:${line}:${column}`, new RegExp(`line ${line}\\b`));
    await this.workbench.page
      .locator('.statusbar-item', { hasText: `Ln ${line}, Col ${column}` })
      .waitFor();
  }

  /** Saves, and returns the file's text. */
  async save(): Promise<string> {
    const { page } = this.workbench;
    await this.root.locator('.native-edit-context, textarea.inputarea').first().focus();
    await page.keyboard.press('Control+s');
    const tab = page.locator('.tab.dirty', { hasText: path.basename(this.file) });
    await tab.waitFor({ state: 'detached' });
    return fs.readFileSync(this.file, 'utf8');
  }

  /** Takes a quick fix or refactoring at the cursor. */
  async codeAction(title: string, beforeChoosing?: () => Promise<void>): Promise<void> {
    const { page } = this.workbench;
    const action = page.locator('.action-widget .monaco-list-row', { hasText: title }).first();
    // The look-up that follows a cursor move can cancel the menu.
    await eventually(async () => {
      await page.keyboard.press('Control+.');
      await action.waitFor({ timeout: 3000 });
    });
    await beforeChoosing?.();
    await eventually(async () => {
      if (!(await action.getAttribute('class'))?.includes('focused')) {
        await page.keyboard.press('ArrowDown');
        throw new Error(`"${title}" has not got the focus`);
      }
    });
    await page.keyboard.press('Enter');
  }
}
