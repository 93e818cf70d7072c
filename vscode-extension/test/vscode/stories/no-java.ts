import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { hostTarget } from '../../../scripts/runtime';
import { fakeJava } from '../../unit/sandbox';
import { storyInOwnWindow } from '../story';
import { example } from '../../../../client/test/support';
import { type Editor, lineOf, OUTPUT, type Workbench } from '../workbench';

function which(command: string): string {
  return execFileSync('which', [command], { encoding: 'utf8' }).trim();
}

async function mergeOnTheBuiltInServer(vscode: Workbench, editor: Editor): Promise<void> {
  assert.deepEqual(vscode.server.languageServers(), []);
  await vscode.page.locator('[id="status.languageStatus"]').click();
  await vscode.page.locator('.hover-language-status', { hasText: 'built in' }).waitFor();
  await editor.goTo(lineOf(example('ends-in-abb.dfa'), 'C a'));
  await editor.codeAction('Merge equivalent states');
  await editor.squiggles('warning').waitFor({ state: 'detached' });
}

/** An environment whose PATH has only what code-server's launcher needs. */
function withoutJava(name: string): NodeJS.ProcessEnv {
  const bin = `${OUTPUT}/${name}/bin`;
  fs.mkdirSync(bin, { recursive: true });
  for (const tool of ['dirname', 'readlink']) fs.symlinkSync(which(tool), `${bin}/${tool}`);
  // VSCODE_CLI stops VS Code from asking a login shell for the user's real PATH.
  return {
    PATH: bin,
    JAVA_HOME: undefined,
    NERODE_JAVA_FOLDERS: '',
    VSCODE_CLI: '1',
    SHELL: '/bin/false',
  };
}

storyInOwnWindow(
  'with only an old Java the built-in server runs, unless Java is asked for',
  () => {
    fakeJava(`${OUTPUT}/old-java`, '1.8.0_292');
    return { env: withoutJava('old-java'), untrusted: true };
  },
  async (vscode) => {
    // The folder names a good Java, and must not be listened to.
    vscode.write('.vscode/settings.json', JSON.stringify({ 'nerode.java.path': which('java') }));
    const editor = await vscode.open('example.dfa', example('ends-in-abb.dfa'));
    await editor.squiggles('warning').waitFor();
    assert.equal(await vscode.page.locator('.notification-toast').count(), 0);
    await mergeOnTheBuiltInServer(vscode, editor);
    await editor.root
      .locator('.native-edit-context, textarea.inputarea')
      .first()
      .press('Control+z');

    vscode.configure({ 'nerode.server': 'java' });
    const message = vscode.notification(/needs Java 17 or newer.*\(PATH\) is Java 8/);
    await message.waitFor();
    assert.deepEqual(await message.locator('.monaco-button').allInnerTexts(), [
      'Download Java',
      'Open Settings',
      'Show Log',
    ]);
    await editor
      .line('alphabet')
      .locator('span > span:not(.mtk1)', { hasText: 'alphabet' })
      .waitFor();
    await vscode.screenshot('no-java');

    vscode.configure({ 'nerode.java.path': which('java') });
    await editor.squiggles('warning').waitFor();
    await vscode.page.locator('.statusbar-item', { hasText: 'Restricted Mode' }).waitFor();
  },
);

storyInOwnWindow(
  'in a web worker, as on vscode.dev, the built-in server runs',
  () => ({ settings: { 'remote.extensionKind': { 'nerode.nerode': ['ui'] } } }),
  async (vscode) => {
    const editor = await vscode.open('example.dfa', example('ends-in-abb.dfa'));
    await editor.squiggles('warning').waitFor();
    await mergeOnTheBuiltInServer(vscode, editor);
    await vscode.command('Nerode: Open Diagram to the Side');
    await vscode.webview().locator('.state').nth(3).waitFor();
    await vscode.screenshot('web-worker');
  },
);

storyInOwnWindow(
  'the build with a runtime inside needs no Java',
  () => ({
    vsix: `vscode-extension/target/nerode-${hostTarget()}.vsix`,
    env: withoutJava('no-java'),
  }),
  async (vscode) => {
    const editor = await vscode.open('example.dfa', example('ends-in-abb.dfa'));
    await editor.squiggles('warning').waitFor();
    assert.match(
      vscode.server.languageServers()[0]?.commandLine ?? '',
      /^\S+\/runtime\/bin\/java /,
    );
    await vscode.command('Nerode: Open Diagram to the Side');
    await vscode.webview().locator('.state').nth(4).waitFor();
  },
);
