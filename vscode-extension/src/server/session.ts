import * as vscode from 'vscode';
import type { Suspects } from '../../../client/src/protocol';
import {
  BaseLanguageClient,
  CloseAction,
  DidChangeConfigurationNotification,
  ErrorAction,
  type LanguageClientOptions,
  type MessageTransports,
  RevealOutputChannelOn,
} from 'vscode-languageclient';
import type { Connection } from '../../../client/src/builtIn/builtIn';

const STOP_TIMEOUT_MS = 2000;
const START_TIMEOUT_MS = 120_000;

/** Leaves dialogs to `Server`, which shows one message with a remedy in place of several. */
class QuietClient extends BaseLanguageClient {
  constructor(
    private readonly transports: MessageTransports,
    options: LanguageClientOptions,
  ) {
    super('nerode', 'Nerode', options);
  }

  protected createMessageTransports(): Promise<MessageTransports> {
    return Promise.resolve(this.transports);
  }
  override error(message: string, data?: unknown): void {
    super.error(message, data, false);
  }
}

/** One server, and the language client that talks to it. */
export class Session {
  readonly client: BaseLanguageClient;
  /** Resolves when the process has ended, with what it last said or how it ended. */
  readonly ended: Promise<string>;

  constructor(
    private readonly connection: Connection,
    clientCommands: string[],
    log: vscode.LogOutputChannel,
  ) {
    this.ended = connection.ended;
    this.client = new QuietClient(
      { reader: connection.reader, writer: connection.writer },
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
          executeCommand: async (command, args, next) => {
            const result: unknown = await next(command, args);
            if (command === 'nerode.hint' && result) {
              const { automaton, states } = result as Suspects;
              await vscode.commands.executeCommand('nerode.openDiagram', args[0], automaton, {
                states,
              });
            }
            return result;
          },
          // VS Code's padding is so thin that a hint's first name would run into the line's last.
          provideInlayHints: async (document, range, token, next) => {
            const hints = await next(document, range, token);
            for (const { label } of hints ?? [])
              if (Array.isArray(label) && label[0]) label[0].value = ` ${label[0].value}`;
            return hints;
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
    const giveUp = setTimeout(() => this.connection.kill(), START_TIMEOUT_MS);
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

  /** While the only error is on the cursor's line, the server keeps the last verdicts. */
  tellCursor({ document, selection }: vscode.TextEditor): void {
    if (document.languageId !== 'dfa') return;
    const params = { textDocument: { uri: document.uri.toString() }, line: selection.active.line };
    // It fails only where the server is stopping.
    this.client.sendNotification('nerode/cursor', params).catch(() => undefined);
  }

  async sendSettings(): Promise<void> {
    await this.client.sendNotification(DidChangeConfigurationNotification.type, {
      settings: { nerode: serverSettings() },
    });
  }

  /** Asks the server to exit, and kills it if it does not. */
  async stop(): Promise<void> {
    const kill = setTimeout(() => this.connection.kill(), STOP_TIMEOUT_MS);
    await this.client.dispose(STOP_TIMEOUT_MS).catch(() => undefined);
    if (!this.connection.exits) this.connection.kill();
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
