import { randomBytes } from 'node:crypto';
import * as vscode from 'vscode';

/** The diagram's page. It holds none of the user's text: that arrives by message, as data. */
export function pageHtml(webview: vscode.Webview, root: vscode.Uri): string {
  const nonce = randomBytes(16).toString('base64');
  const asset = (file: string): string =>
    webview.asWebviewUri(vscode.Uri.joinPath(root, 'dist', file)).toString();
  const policy = [
    "default-src 'none'",
    `style-src ${webview.cspSource}`,
    // Graphviz is WebAssembly, and runs in a worker.
    `script-src 'nonce-${nonce}' 'wasm-unsafe-eval'`,
    'worker-src blob:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
  return `<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="UTF-8">
  <meta http-equiv="Content-Security-Policy" content="${policy}">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <link rel="stylesheet" href="${asset('diagram.css')}">
  <title>Diagram</title>
</head>
<body>
  <header>
    <select id="automaton" aria-label="Automaton" hidden></select>
    <span id="summary"></span>
    <label><input id="minimal" type="checkbox"> Minimal DFA</label>
    <span class="buttons">
      <button id="zoom-out" title="Zoom out (-)" aria-label="Zoom out">−</button>
      <button id="zoom-in" title="Zoom in (+)" aria-label="Zoom in">+</button>
      <button id="fit" title="Fit to the window (0)">Fit</button>
      <button id="save" disabled>Save SVG</button>
    </span>
  </header>
  <main>
    <svg id="canvas" tabindex="0" role="group" aria-label="State diagram"><g id="scene"></g></svg>
    <p id="notice" role="status" hidden></p>
    <ul id="legend"></ul>
  </main>
  <footer>
    <div class="run">
      <input id="input" type="text" aria-label="String to run" placeholder="Type a string to run" spellcheck="false" autocomplete="off">
      <span class="buttons">
        <button id="back" title="Step back (↑)" aria-label="Step back" disabled>←</button>
        <button id="forward" title="Step forward (↓ or Enter)" aria-label="Step forward" disabled>→</button>
      </span>
    </div>
    <div id="details" aria-live="polite"></div>
  </footer>
  <script nonce="${nonce}" src="${asset('diagram.js')}"></script>
</body>
</html>`;
}
