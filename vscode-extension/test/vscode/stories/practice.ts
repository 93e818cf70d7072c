import assert from 'node:assert/strict';
import fs from 'node:fs';
import { inflateRawSync } from 'node:zlib';
import { eventually, example } from '../../../../client/test/support';
import { story } from '../story';

story('an assignment becomes a practice link and a practice page', async (vscode) => {
  const { file } = await vscode.open('sheet.dfa', example('practice/first-course.dfa'));
  await vscode.command('Nerode: Copy a Practice Link…');
  await vscode.page.getByText('The address at which your students').waitFor();
  await vscode.answer('https://example.edu/nerode.html');
  await vscode.notification('not for exams').waitFor();
  const link = await vscode.page.evaluate<string>('navigator.clipboard.readText()');
  const data = link.replace('https://example.edu/nerode.html#p1=', '');
  assert.match(inflateRawSync(Buffer.from(data, 'base64url')).toString(), /^dfa P12$/m);

  await vscode.command('Nerode: Save a Practice Page…');
  await vscode.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
  const page = file.replace('sheet.dfa', 'practice.html');
  await eventually(() => assert.ok(fs.readFileSync(page, 'utf8').includes(`id="sheet">${data}<`)));
});
