import { after, test } from 'node:test';
import type { Options } from './codeServer';
import { Workbench } from './workbench';

type Steps = (vscode: Workbench) => Promise<void>;

let shared: Promise<Workbench> | undefined;

after(async () => (await shared)?.close());

/** A test in the window that all stories share, since VS Code is slow to start. */
export function story(name: string, steps: Steps): void {
  test(name, async () => {
    const vscode = await (shared ??= Workbench.launch());
    try {
      await tell(name, vscode, steps);
      await vscode.reset();
    } catch (error) {
      // Whatever state the failure left must not fail the next story too.
      shared = undefined;
      await vscode.close();
      throw error;
    }
  });
}

/** A test that needs VS Code started differently. */
export function storyInOwnWindow(name: string, options: () => Options, steps: Steps): void {
  test(name, async () => {
    const vscode = await Workbench.launch(options());
    try {
      await tell(name, vscode, steps);
    } finally {
      await vscode.close();
    }
  });
}

async function tell(name: string, vscode: Workbench, steps: Steps): Promise<void> {
  try {
    await steps(vscode);
  } catch (error) {
    await vscode.screenshot(`failed-${name.replace(/\W+/g, '-')}`);
    throw error;
  }
}
