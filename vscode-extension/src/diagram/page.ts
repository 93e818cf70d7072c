import * as vscode from 'vscode';
import { nonce } from '../../../client/src/messages';

/** Loads the diagram's view. It holds none of the user's text: that arrives by message, as data. */
export function loadView(webview: vscode.Webview, root: vscode.Uri): void {
  const key = nonce();
  const dist = vscode.Uri.joinPath(root, 'dist');
  const asset = (file: string): string =>
    webview.asWebviewUri(vscode.Uri.joinPath(dist, file)).toString();
  const policy = [
    "default-src 'none'",
    `style-src ${webview.cspSource}`,
    `script-src 'nonce-${key}'`,
    // A PNG is painted from the SVG.
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
  webview.options = { enableScripts: true, localResourceRoots: [dist] };
  webview.html = `<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="UTF-8">
  <meta http-equiv="Content-Security-Policy" content="${policy}">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <link rel="stylesheet" href="${asset('diagram.css')}">
  <title>Diagram</title>
</head>
<body class="diagram">
  <script nonce="${key}" src="${asset('diagram.js')}"></script>
</body>
</html>`;
}
