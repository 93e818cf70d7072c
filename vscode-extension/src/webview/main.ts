// The diagram's view inside VS Code.
import type { ControllerMessage, SavedState } from '../../../client/src/diagram/messages';
import { DiagramView } from '../../../client/src/view/diagramView';

const vscode = acquireVsCodeApi<SavedState>();
const view = new DiagramView(document.body, (message) => vscode.postMessage(message));

window.addEventListener('message', ({ data }: MessageEvent<ControllerMessage>) => {
  if (data.type === 'view') vscode.setState({ uri: data.view.uri });
  view.receive(data);
});
