import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import readline from 'node:readline';
import * as vscode from 'vscode';
import {
  CloseAction,
  DidChangeConfigurationNotification,
  ErrorAction,
  LanguageClient,
  RevealOutputChannelOn,
} from 'vscode-languageclient/node';

const STOP_TIMEOUT_MS = 2000;
const START_TIMEOUT_MS = 120_000;
const KEPT_ERROR_LINES = 3;

/** Leaves dialogs to `Server`, which shows one message with a remedy in place of several. */
class QuietClient extends LanguageClient {
  override error(message: string, data?: unknown): void {
    super.error(message, data, false);
  }
}

/** One server process, and the language client that talks to it. */
export class Session {
  readonly client: LanguageClient;
  /** Resolves when the process has ended, with what it last said or how it ended. */
  readonly ended: Promise<string>;

  constructor(
    private readonly process: ChildProcessWithoutNullStreams,
    clientCommands: string[],
    log: vscode.LogOutputChannel,
  ) {
    log.info(`Running ${process.spawnargs.join(' ')}`);
    const lastWords: string[] = [];
    readline.createInterface(process.stderr).on('line', (line) => {
      log.warn(line);
      if (/^\S/.test(line) && lastWords.push(line) > KEPT_ERROR_LINES) lastWords.shift();
    });
    this.ended = once(process, 'close').then(
      () =>
        lastWords.join(' ') ||
        `Java ended with ${process.signalCode ?? `status ${process.exitCode ?? 0}`}.`,
      (error: unknown) => String(error),
    );
    this.client = new QuietClient(
      'nerode',
      'Nerode',
      () => Promise.resolve({ reader: process.stdout, writer: process.stdin }),
      {
        documentSelector: [{ language: 'dfa' }],
        outputChannel: log,
        revealOutputChannelOn: RevealOutputChannelOn.Never,
        initializationOptions: { settings: serverSettings(), clientCommands },
        middleware: {
          // VS Code takes no tokens for a long file as final, and stops asking for those in view.
          provideDocumentSemanticTokens: async (document, token, next) => {
            const tokens = await next(document, token);
            if (!tokens) throw new vscode.CancellationError();
            return tokens;
          },
          // The old side of a diff would list each problem a second time.
          handleDiagnostics: (uri, diagnostics, next) =>
            next(uri, uri.scheme === 'git' ? [] : diagnostics),
        },
        initializationFailedHandler: () => false,
        errorHandler: {
          error: () => ({ action: ErrorAction.Continue, handled: true }),
          closed: () => ({ action: CloseAction.DoNotRestart, handled: true }),
        },
      },
    );
  }

  /** Rejects with Java's own words where the process ends instead of answering. */
  async start(): Promise<void> {
    const giveUp = setTimeout(() => this.process.kill('SIGKILL'), START_TIMEOUT_MS);
    const started = this.client.start().then(
      () => true,
      () => false,
    );
    const running = await Promise.race([started, this.ended.then(() => false)]);
    clearTimeout(giveUp);
    if (!running) {
      await this.stop();
      throw new Error(await this.ended);
    }
  }

  async sendSettings(): Promise<void> {
    await this.client.sendNotification(DidChangeConfigurationNotification.type, {
      settings: { nerode: serverSettings() },
    });
  }

  /** Asks the server to exit, and kills it if it does not. */
  async stop(): Promise<void> {
    const kill = setTimeout(() => this.process.kill('SIGKILL'), STOP_TIMEOUT_MS);
    await this.client.dispose(STOP_TIMEOUT_MS).catch(() => undefined);
    await this.ended;
    clearTimeout(kill);
  }
}

function serverSettings(): object {
  const settings = vscode.workspace.getConfiguration('nerode');
  return {
    inlayHints: { enabled: settings.get('inlayHints.enabled', true) },
    codeLens: { enabled: settings.get('codeLens.enabled', true) },
  };
}
