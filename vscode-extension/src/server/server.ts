import os from 'node:os';
import path from 'node:path';
import * as vscode from 'vscode';
import { messageOf } from '../messages';
import type { Requests, WorkspaceEdit } from '../protocol';
import { describeFailure, describeRejected, findJava, type Java } from './findJava';
import { Launcher } from './launcher';
import { Session } from './session';
import { remedies, Status } from './status';

const MAX_CRASHES = 4;
const CRASH_WINDOW_MS = 3 * 60_000;

/** The language server as the rest of the extension sees it: one object that outlives restarts. */
export class Server {
  private readonly status: Status;
  private readonly changed = new vscode.EventEmitter<void>();
  private readonly closing = new AbortController();
  private session: Session | undefined;
  /** Starts and stops run one after another, and requests wait for them. */
  private transitions = Promise.resolve();
  private crashTimes: number[] = [];

  /** Fires when the server has started, or failed to. */
  readonly onDidRestart = this.changed.event;

  constructor(
    private readonly extension: vscode.ExtensionContext,
    private readonly log: vscode.LogOutputChannel,
    private readonly clientCommands: string[],
  ) {
    this.status = new Status(log);
    extension.subscriptions.push(
      this.status,
      this.changed,
      vscode.workspace.onDidChangeConfiguration(async (event) => {
        if (event.affectsConfiguration('nerode.java')) {
          await this.restart();
        } else if (event.affectsConfiguration('nerode')) {
          await this.transitions;
          await this.session?.sendSettings();
        }
      }),
    );
  }

  /** Sends one of Nerode's own requests. It rejects with a message that is meant for the user. */
  async request<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method]['params'],
    token?: vscode.CancellationToken,
  ): Promise<Requests[Method]['result']> {
    await this.transitions;
    if (!this.session) {
      throw new Error('The Nerode language server is not running. "Nerode: Show Log" says why.');
    }
    const { client } = this.session;
    return token ? client.sendRequest(method, params, token) : client.sendRequest(method, params);
  }

  /** The same, for code that knows nothing of VS Code's tokens. */
  requestUntil<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method]['params'],
    signal?: AbortSignal,
  ): Promise<Requests[Method]['result']> {
    const cancellation = new vscode.CancellationTokenSource();
    signal?.addEventListener('abort', () => cancellation.cancel());
    return this.request(method, params, cancellation.token);
  }

  async applyEdit(edit: WorkspaceEdit): Promise<void> {
    const converted = await this.session?.client.protocol2CodeConverter.asWorkspaceEdit(edit);
    if (!converted || !(await vscode.workspace.applyEdit(converted)))
      throw new Error('The text could not be changed.');
  }

  /** Starts the server, stopping it first if it runs. A failure is shown, never thrown. */
  restart(): Promise<void> {
    return this.enqueue(async () => {
      await this.stop();
      if (this.closing.signal.aborted) return;
      this.status.starting();
      try {
        const java = await this.chooseJava();
        if (java) await this.start(java);
      } catch (error) {
        const message = `The Nerode language server could not start. ${messageOf(error)}`;
        this.status.failed(message, remedies.settings, remedies.log);
      }
      this.changed.fire();
    });
  }

  close(): Promise<void> {
    this.closing.abort();
    return this.enqueue(() => this.stop());
  }

  private enqueue(transition: () => Promise<void>): Promise<void> {
    return (this.transitions = this.transitions.then(transition));
  }

  private async chooseJava(): Promise<Java | undefined> {
    const { java, rejected } = await findJava({
      setting: vscode.workspace.getConfiguration('nerode').get<string | null>('java.path') ?? '',
      bundled: this.extension.asAbsolutePath('runtime'),
      env: process.env,
      home: os.homedir(),
      platform: process.platform,
    });
    if (!java) {
      this.status.failed(
        describeFailure(rejected),
        remedies.download,
        remedies.settings,
        remedies.log,
      );
      return undefined;
    }
    for (const each of rejected) {
      const message = `${describeRejected(each)}, so Nerode uses ${java.executable}.`;
      if (each.origin === 'setting') this.status.warn(message, remedies.settings);
      else this.log.info(message);
    }
    return java;
  }

  private async start(java: Java): Promise<void> {
    const launcher = await Launcher.of({
      java: java.executable,
      jar: this.extension.asAbsolutePath('server/nerode.jar'),
      options: vscode.workspace.getConfiguration('nerode').get<string[]>('java.options', []),
      archives: path.join(this.extension.globalStorageUri.fsPath, 'class-data'),
    });
    const session = await this.connect(launcher).catch(async (error: unknown) => {
      if (await launcher.discardArchive()) return this.connect(launcher);
      throw error;
    });
    this.session = session;
    this.status.running(java.version);
    void session.ended.then(async (reason) => {
      if (this.session === session) await this.recover(reason, launcher);
    });
    launcher.prepareArchive(this.closing.signal).catch((error: unknown) => {
      this.log.info(`No class-data archive was made, so start-up is slower: ${messageOf(error)}`);
    });
  }

  private async connect(launcher: Launcher): Promise<Session> {
    const session = new Session(await launcher.spawn(), this.clientCommands, this.log);
    await session.start();
    return session;
  }

  private async recover(reason: string, launcher: Launcher): Promise<void> {
    this.log.warn(`The server stopped unexpectedly. ${reason}`);
    const now = Date.now();
    this.crashTimes = [...this.crashTimes.filter((time) => now - time < CRASH_WINDOW_MS), now];
    if (this.crashTimes.length < MAX_CRASHES) {
      // One crash is seldom the archive's doing; two may be.
      if (this.crashTimes.length > 1) await launcher.discardArchive();
      await this.restart();
      return;
    }
    this.crashTimes = [];
    await this.enqueue(() => this.stop());
    const message = `The Nerode language server crashed ${MAX_CRASHES} times in ${CRASH_WINDOW_MS / 60_000} minutes. ${reason}`;
    this.status.failed(message, remedies.restart, remedies.log);
    this.changed.fire();
  }

  private async stop(): Promise<void> {
    const session = this.session;
    this.session = undefined;
    await session?.stop();
  }
}
