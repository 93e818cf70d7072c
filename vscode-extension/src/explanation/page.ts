import { nonce as newNonce } from '../../../client/src/messages';

/** What the page can be opened as, and the language that the editor then takes it for. */
export const FORMATS = {
  latex: { label: 'LaTeX', language: 'latex' },
  markdown: { label: 'Markdown', language: 'markdown' },
  text: { label: 'Text', language: 'plaintext' },
  json: { label: 'JSON', language: 'json' },
} as const;

/** What a button of the page asks for. */
export type Action = keyof typeof FORMATS | 'topics';

const STYLE = `
body { padding: 0 20px 32px; font-size: 14px; line-height: 1.55; }
header {
  position: sticky; top: 0; z-index: 1; padding: 8px 0;
  background: var(--vscode-editor-background);
  border-bottom: 1px solid var(--vscode-panel-border);
}
nav { display: flex; flex-wrap: wrap; align-items: center; gap: 4px; font-size: 12px; }
nav span { margin: 0 2px 0 auto; color: var(--vscode-descriptionForeground); }
button {
  padding: 3px 8px; font: inherit; cursor: pointer; border-radius: 2px;
  color: var(--vscode-button-secondaryForeground);
  background: var(--vscode-button-secondaryBackground);
  border: 1px solid var(--vscode-button-border, var(--vscode-panel-border));
}
button:hover { background: var(--vscode-button-secondaryHoverBackground); }
#notice { margin: 8px 0 0; color: var(--vscode-editorWarning-foreground); }
.stale { opacity: 0.5; }
h1 { font-size: 1.5em; line-height: 1.3; }
h2 { margin: 1.4em 0 0.4em; font-size: 1.15em; }
p, li { max-width: 46em; }
h1, p, li { overflow-wrap: anywhere; }
code {
  padding: 0; background: none; white-space: pre-wrap;
  font-family: var(--vscode-editor-font-family); font-size: 0.95em;
  color: var(--vscode-textLink-foreground);
}
table { display: block; overflow-x: auto; margin: 0.8em 0; border-collapse: collapse; }
th, td { padding: 2px 10px; text-align: left; vertical-align: top; }
th, table:has(th:nth-child(6)) td { white-space: nowrap; }
th { border-bottom: 1px solid var(--vscode-foreground); }
td { border-bottom: 1px solid var(--vscode-panel-border); }
td code, th code { display: inline-block; width: max-content; max-width: 28em; overflow-wrap: anywhere; }
`;

const SCRIPT = `
const vscode = acquireVsCodeApi();
for (const button of document.querySelectorAll('nav button')) {
  button.addEventListener('click', () => vscode.postMessage(button.value));
}
`;

/** `body` is HTML. With a `problem`, it is marked as out of date. */
export function pageHtml(body: string, problem: string | undefined): string {
  const nonce = newNonce();
  const policy = `default-src 'none'; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'; base-uri 'none'; form-action 'none'`;
  const formats = Object.entries(FORMATS).map(
    ([format, { label }]) => `<button value="${format}">${label}</button>`,
  );
  const notice =
    problem === undefined
      ? ''
      : `<p id="notice" role="status">Out of date. ${escaped(problem)}</p>`;
  return `<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="UTF-8">
  <meta http-equiv="Content-Security-Policy" content="${policy}">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <style nonce="${nonce}">${STYLE}</style>
  <title>Explanation</title>
</head>
<body>
  <header>
    <nav><button value="topics">Another topic…</button><span>Open as</span>${formats.join('')}</nav>
    ${notice}
  </header>
  <main${problem === undefined ? '' : ' class="stale"'}>${body}</main>
  <script nonce="${nonce}">${SCRIPT}</script>
</body>
</html>`;
}

export function preformatted(text: string): string {
  return `<pre>${escaped(text)}</pre>`;
}

function escaped(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
}
