// The page's end of the protocol.
import {
  type ApplyWorkspaceEditParams,
  CancellationTokenSource,
  createMessageConnection,
  type InitializeParams,
  type InitializeResult,
  type MessageConnection,
  type PublishDiagnosticsParams,
  type SemanticTokensLegend,
  type ShowMessageParams,
} from 'vscode-languageserver-protocol/browser';
import { spawnInBrowser } from '../../client/src/builtIn/browserThread';
import { startBuiltIn } from '../../client/src/builtIn/builtIn';
import type { Requests, WorkspaceEdit } from '../../client/src/protocol';
import { serverFile } from './assets';
import { tell } from './dialogs';

const INITIALIZE: InitializeParams = {
  processId: null,
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- The protocol still requires it.
  rootUri: null,
  initializationOptions: { clientCommands: ['nerode.openDiagram'] },
  capabilities: {
    workspace: { workspaceEdit: { documentChanges: true }, inlayHint: { refreshSupport: true } },
    textDocument: {
      hover: { contentFormat: ['markdown'] },
      codeAction: {
        codeActionLiteralSupport: { codeActionKind: { valueSet: [] } },
        dataSupport: true,
        resolveSupport: { properties: ['edit'] },
      },
    },
  },
};

export interface Listener {
  /** Nothing is open in a server that has just started. */
  started(): void;
  diagnostics(params: PublishDiagnosticsParams): void;
  apply(edit: WorkspaceEdit): void;
  /** The hints have changed, though the text has not. */
  refresh(): void;
}

export class Client {
  legend: SemanticTokensLegend = { tokenTypes: [], tokenModifiers: [] };
  private connection: MessageConnection | undefined;
  private starting: Promise<void> | undefined;

  constructor(private readonly listener: Listener) {}

  /** A server that has stopped is started again by the next request. */
  async ask<Result>(method: string, params: object, signal?: AbortSignal): Promise<Result> {
    if (!this.connection) await (this.starting ??= this.start());
    if (!this.connection) throw new Error('The checker has stopped.');
    const cancellation = new CancellationTokenSource();
    signal?.addEventListener('abort', () => cancellation.cancel());
    return this.connection.sendRequest(method, params, cancellation.token);
  }

  request<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method]['params'],
    signal?: AbortSignal,
  ): Promise<Requests[Method]['result']> {
    return this.ask(method, params, signal);
  }

  notify(method: string, params: object): void {
    void this.connection?.sendNotification(method, params);
  }

  private async start(): Promise<void> {
    const { reader, writer, ended, engine } = await startBuiltIn(serverFile, spawnInBrowser);
    const connection = createMessageConnection(reader, writer);
    connection.onNotification(
      'textDocument/publishDiagnostics',
      (params: PublishDiagnosticsParams) => this.listener.diagnostics(params),
    );
    connection.onNotification('window/showMessage', ({ message }: ShowMessageParams) =>
      tell(message),
    );
    connection.onRequest('workspace/applyEdit', ({ edit }: ApplyWorkspaceEditParams) => {
      this.listener.apply(edit as WorkspaceEdit);
      return { applied: true };
    });
    connection.onRequest('workspace/inlayHint/refresh', () => this.listener.refresh());
    connection.listen();
    void ended.then((reason) => {
      [this.connection, this.starting] = [undefined, undefined];
      connection.dispose();
      tell(
        `The checker stopped, and starts again at your next edit. Your text is kept. (${reason})`,
      );
    });
    const { capabilities } = await connection.sendRequest<InitializeResult>(
      'initialize',
      INITIALIZE,
    );
    this.legend = capabilities.semanticTokensProvider?.legend ?? this.legend;
    this.connection = connection;
    document.documentElement.dataset.engine = engine;
    this.listener.started();
  }
}
