import * as vscode from 'vscode';
import { editorOf } from '../commands/target';
import type { Server } from '../server/server';
import type { ControllerMessage, SavedState } from '../../../client/src/diagram/messages';
import { DiagramPanel } from './panel';

const VIEW_TYPE = 'nerode.diagram';

/** Keeps the window's one diagram panel, and brings it back after a reload. */
export class Diagrams implements vscode.Disposable {
  private panel: DiagramPanel | undefined;
  private readonly serializer: vscode.Disposable;

  constructor(
    private readonly root: vscode.Uri,
    private readonly server: Server,
  ) {
    this.serializer = vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
      deserializeWebviewPanel: async (view, state: SavedState | undefined) => {
        const document = await reopen(state);
        if (document && !this.panel) this.adopt(view, document);
        else view.dispose();
      },
    });
  }

  async open(
    document: vscode.TextDocument,
    automaton?: string,
    message?: ControllerMessage,
  ): Promise<void> {
    if (!editorOf(document)) await vscode.window.showTextDocument(document, vscode.ViewColumn.One);
    const panel =
      this.panel ??
      this.adopt(
        vscode.window.createWebviewPanel(
          VIEW_TYPE,
          'Diagram',
          { viewColumn: besideText(document), preserveFocus: true },
          { retainContextWhenHidden: true },
        ),
        document,
      );
    panel.show(document, automaton, message);
  }

  dispose(): void {
    this.serializer.dispose();
  }

  private adopt(view: vscode.WebviewPanel, document: vscode.TextDocument): DiagramPanel {
    view.onDidDispose(() => (this.panel = undefined));
    return (this.panel = new DiagramPanel(view, this.root, this.server, document));
  }
}

/** The text need not be what has the focus. */
function besideText(document: vscode.TextDocument): vscode.ViewColumn {
  const { activeTabGroup } = vscode.window.tabGroups;
  const column = editorOf(document)?.viewColumn ?? activeTabGroup.viewColumn;
  if (column === activeTabGroup.viewColumn) return vscode.ViewColumn.Beside;
  const { Two, Three, Four } = vscode.ViewColumn;
  return [Two, Three, Four].find((each) => each > column) ?? vscode.ViewColumn.Beside;
}

async function reopen(state: SavedState | undefined): Promise<vscode.TextDocument | undefined> {
  try {
    return state && (await vscode.workspace.openTextDocument(vscode.Uri.parse(state.uri)));
  } catch {
    return undefined;
  }
}
