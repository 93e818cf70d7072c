import assert from 'node:assert/strict';
import fs from 'node:fs';
import { story } from '../story';
import { eventually, example } from '../../../../client/test/support';
import { type Workbench } from '../workbench';

/** Waits until the only language server is one other than `previous`. */
function nextServer(
  vscode: Workbench,
  previous?: { pid: number },
): Promise<{ pid: number; commandLine: string }> {
  return eventually(() => {
    const [server, ...others] = vscode.server.languageServers();
    assert.ok(server && server.pid !== previous?.pid && others.length === 0);
    return server;
  });
}

story(
  'the server restarts on request and after a crash, and leaves none behind',
  async (vscode) => {
    const editor = await vscode.open('restart.dfa', example('ends-in-abb.dfa'));
    await editor.squiggles('warning').waitFor();
    const first = await nextServer(vscode);

    const archives = `${vscode.server.home}/data/User/globalStorage/nerode.nerode/class-data`;
    await eventually(() => assert.match(fs.readdirSync(archives).join(), /^(\w+\.jsa),\1\.seal$/));
    await vscode.command('Nerode: Restart Language Server');
    const second = await nextServer(vscode, first);
    assert.match(second.commandLine, /-XX:SharedArchiveFile=/);
    await editor.squiggles('warning').waitFor();

    process.kill(second.pid, 'SIGKILL');
    const third = await nextServer(vscode, second);
    await editor.goTo(3);
    await vscode.page.keyboard.type('?');
    await editor.squiggles('error').first().waitFor();
    await editor.save();

    await vscode.command('Developer: Reload Window');
    await nextServer(vscode, third);
    await editor.squiggles('error').first().waitFor();
  },
);

story('a Java that cannot start is reported in its own words', async (vscode) => {
  const editor = await vscode.open('bad-option.dfa', example('ends-in-abb.dfa'));
  await editor.squiggles('warning').waitFor();
  vscode.configure({ 'nerode.java.options': ['-XX:+NoSuchOption'] });
  await vscode.notification(/could not start.*NoSuchOption/).waitFor();
  assert.equal(await vscode.page.locator('.notification-toast').count(), 1);
  await editor.squiggles('warning').waitFor({ state: 'detached' });
  vscode.configure({});
  await editor.squiggles('warning').waitFor();
});

story('a server that keeps crashing is reported, and can be restarted', async (vscode) => {
  const editor = await vscode.open('crashes.dfa', example('ends-in-abb.dfa'));
  const message = vscode.notification('crashed 4 times');
  const killed = new Set<number>();
  await eventually(async () => {
    const [server] = vscode.server.languageServers();
    // The warning shows that this server has finished starting.
    if (server && !killed.has(server.pid) && (await editor.squiggles('warning').isVisible())) {
      killed.add(server.pid);
      process.kill(server.pid, 'SIGKILL');
      await editor.squiggles('warning').waitFor({ state: 'detached', timeout: 5000 });
    }
    assert.ok(await message.isVisible());
  });
  assert.ok(killed.size > 1);
  await message.getByRole('button', { name: 'Restart' }).click();
  await editor.squiggles('warning').waitFor();
});
