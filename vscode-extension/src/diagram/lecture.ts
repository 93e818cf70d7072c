import * as vscode from 'vscode';

/** Gives the window back. Absent while no diagram fills it. */
let restore: (() => Promise<void>) | undefined;

function run(action: string): Thenable<unknown> {
  return vscode.commands.executeCommand(`workbench.action.${action}`);
}

/** A webview may not take the whole screen, so VS Code is asked to put all else away. */
export async function fillWindow(panel: vscode.WebviewPanel, isOn: boolean): Promise<void> {
  await restore?.();
  if (isOn) {
    const hasNeighbours = vscode.window.tabGroups.all.length > 1;
    const closing = panel.onDidDispose(() => {
      restore = undefined;
      void run('exitZenMode');
    });
    restore = async () => {
      restore = undefined;
      closing.dispose();
      await run('exitZenMode');
      if (hasNeighbours) await run('toggleMaximizeEditorGroup');
    };
    if (hasNeighbours) await run('toggleMaximizeEditorGroup');
    await run('toggleZenMode');
    if (vscode.workspace.getConfiguration('zenMode').get('centerLayout'))
      await run('toggleCenteredLayout');
  }
  // A change of layout takes the focus away.
  panel.reveal();
  await run('focusActiveEditorGroup');
}
