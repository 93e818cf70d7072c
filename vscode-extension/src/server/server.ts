import * as vscode from 'vscode';
import { type Connection, type Spawn, startBuiltIn } from '../../../client/src/builtIn/builtIn';
import { messageOf } from '../../../client/src/messages';
import type { Requests, WorkspaceEdit } from '../../../client/src/protocol';

import { Session } from './session';
import { remedies, Status } from './status';

const MAX_CRASHES = 4;
const CRASH_WINDOW_MS = 3 * 60_000;

/** What the place where the extension runs can start. */
export interface Platform {
  spawn: Spawn;
  startJar?(surroundings: Surroundings): Promise<Running | string>;
}

export interface Surroundings {
  extension: vscode.ExtensionContext;
  log: vscode.LogOutputChannel;
  status: Status;
  closing: AbortSignal;
  connect: (connection: Connection) => Promise<Session>;
}

export interface Running {
  session: Session;
  description: string;
  /** Called after repeated crashes, to throw away whatever may be causing them. */
  mistrust?(): Promise<unknown>;
}

/** The language server as the rest of the extension sees it: one object that outlives restarts. */
export class Server {
  private readonly status: Status;
  private readonly changed = new vscode.EventEmitter<void>();
  private readonly closing = new AbortController();
  private session: Session | undefined;
  /** Starts and stops run one after another, and requests wait for them. */
  private transitions = Promise.resolve();
  private crashTimes: number[] = [];
  private isWanted = false;

  /** Fires when the server has started, or failed to. */
  readonly onDidRestart = this.changed.event;

  constructor(
    private readonly platform: Platform,
    private readonly extension: vscode.ExtensionContext,
    private readonly log: vscode.LogOutputChannel,
    private readonly clientCommands: string[],
  ) {
    this.status = new Status(log);
    extension.subscriptions.push(
      this.status,
      this.changed,
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) =>
        this.session?.tellCursor(textEditor),
      ),
      vscode.workspace.onDidChangeConfiguration(async (event) => {
        if (
          ['nerode.java', 'nerode.server'].some((section) => event.affectsConfiguration(section))
        ) {
          if (this.isWanted) await this.restart();
        } else if (event.affectsConfiguration('nerode')) {
          await this.transitions;
          await this.session?.sendSettings();
        }
      }),
    );
  }

  /** Any Markdown preview activates the extension, and most have no use for a server. */
  startWhenNeeded(): void {
    const startFor = ({ languageId }: vscode.TextDocument): void => {
      if (languageId === 'dfa' && !this.isWanted) void this.restart();
    };
    this.extension.subscriptions.push(vscode.workspace.onDidOpenTextDocument(startFor));
    vscode.workspace.textDocuments.forEach(startFor);
  }

  /** Sends one of Nerode's own requests. It rejects with a message that is meant for the user. */
  async request<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method]['params'],
    token?: vscode.CancellationToken,
  ): Promise<Requests[Method]['result']> {
    if (!this.isWanted) void this.restart();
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
    this.isWanted = true;
    return this.enqueue(async () => {
      await this.stop();
      if (this.closing.signal.aborted) return;
      this.status.starting();
      try {
        await this.start();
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

  private async start(): Promise<void> {
    const { extension, log, status, platform } = this;
    const wanted = vscode.workspace.getConfiguration('nerode').get<string>('server');
    const connect = async (connection: Connection): Promise<Session> => {
      const session = new Session(connection, this.clientCommands, log);
      await session.start();
      return session;
    };
    let running =
      wanted === 'built-in'
        ? undefined
        : await platform.startJar?.({
            extension,
            log,
            status,
            closing: this.closing.signal,
            connect,
          });
    if (typeof running === 'string' && wanted === 'java') {
      status.failed(running, remedies.download, remedies.settings, remedies.log);
      return;
    } else if (typeof running !== 'object') {
      const read = async (file: string): Promise<Uint8Array> =>
        vscode.workspace.fs.readFile(vscode.Uri.joinPath(extension.extensionUri, 'dist', file));
      const connection = await startBuiltIn(read, platform.spawn);
      running = {
        session: await connect(connection),
        description: `built in, as ${connection.engine}`,
      };
    }
    const started = running;
    this.session = started.session;
    log.info(`The server runs ${started.description}.`);
    status.running(started.description);
    void started.session.ended.then(async (reason) => {
      if (this.session === started.session) await this.recover(reason, started);
    });
  }

  private async recover(reason: string, crashed: Running): Promise<void> {
    this.log.warn(`The server stopped unexpectedly. ${reason}`);
    const now = Date.now();
    this.crashTimes = [...this.crashTimes.filter((time) => now - time < CRASH_WINDOW_MS), now];
    if (this.crashTimes.length < MAX_CRASHES) {
      // One crash is seldom the archive's doing; two may be.
      if (this.crashTimes.length > 1) await crashed.mistrust?.();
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
