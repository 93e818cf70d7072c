// Runs the server on Java, if there is one.
import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import os from 'node:os';
import path from 'node:path';
import readline from 'node:readline';
import * as vscode from 'vscode';
import { StreamMessageReader, StreamMessageWriter } from 'vscode-languageclient/node';
import type { Connection } from '../../../client/src/builtIn/builtIn';
import { messageOf } from '../../../client/src/messages';
import { describeFailure, describeRejected, findJava } from './findJava';
import { Launcher } from './launcher';
import type { Running, Surroundings } from './server';
import { remedies } from './status';

const KEPT_ERROR_LINES = 3;

/** Gives the reason where no Java will do. */
export async function startJar({
  extension,
  log,
  status,
  closing,
  connect,
}: Surroundings): Promise<Running | string> {
  const settings = vscode.workspace.getConfiguration('nerode');
  const { java, rejected } = await findJava({
    setting: settings.get<string | null>('java.path') ?? '',
    bundled: extension.asAbsolutePath('runtime'),
    env: process.env,
    home: os.homedir(),
    platform: process.platform,
  });
  for (const each of !java && settings.get('server') === 'java' ? [] : rejected) {
    const message = `${describeRejected(each)}, so Nerode uses ${java?.executable ?? 'its built-in server'}.`;
    if (each.origin === 'setting') status.warn(message, remedies.settings);
    else log.info(message);
  }
  if (!java) return describeFailure(rejected);
  const launcher = await Launcher.of({
    java: java.executable,
    jar: extension.asAbsolutePath('server/nerode.jar'),
    options: settings.get<string[]>('java.options', []),
    archives: path.join(extension.globalStorageUri.fsPath, 'class-data'),
  });
  const attempt = async (): Promise<Running['session']> =>
    connect(connectionTo(await launcher.spawn(), log));
  const session = await attempt().catch(async (error: unknown) => {
    if (await launcher.discardArchive()) return attempt();
    throw error;
  });
  launcher.prepareArchive(closing).catch((error: unknown) => {
    log.info(`No class-data archive was made, so start-up is slower: ${messageOf(error)}`);
  });
  return {
    session,
    description: `on Java ${java.version}`,
    mistrust: () => launcher.discardArchive(),
  };
}

function connectionTo(
  child: ChildProcessWithoutNullStreams,
  log: vscode.LogOutputChannel,
): Connection {
  log.info(`Running ${child.spawnargs.join(' ')}`);
  const lastWords: string[] = [];
  readline.createInterface(child.stderr).on('line', (line) => {
    log.warn(line);
    if (/^\S/.test(line) && lastWords.push(line) > KEPT_ERROR_LINES) lastWords.shift();
  });
  return {
    reader: new StreamMessageReader(child.stdout),
    writer: new StreamMessageWriter(child.stdin),
    ended: once(child, 'close').then(
      () =>
        lastWords.join(' ') ||
        `Java ended with ${child.signalCode ?? `status ${child.exitCode ?? 0}`}.`,
      (error: unknown) => String(error),
    ),
    exits: true,
    kill: () => child.kill('SIGKILL'),
  };
}
