// The web page: an editor beside the diagram, on the server that needs no Java.

import { DiagramController } from '../../client/src/diagram/controller';
import { DiagramView } from '../../client/src/view/diagramView';
import { byId } from '../../client/src/view/dom';
import { notation } from './assets';
import { download, guarded, rendered } from './dialogs';
import { Editor } from './editor';
import { Explanation } from './explanation';
import { Files } from './files';
import { Menus } from './menus';
import './page.css';
import { Practice } from './practice/practice';
import { watchSplitter } from './splitter';
import { welcome } from './welcome';

const editor: Editor = new Editor({
  updated(textChanged) {
    files.keep(textChanged);
    if (textChanged) practice.refresh();
    welcomeIfEmpty();
  },
  changed(byUndo) {
    controller.textChanged(byUndo);
    explanation.refreshSoon();
  },
  moved(cursor) {
    controller.follow({ uri: editor.uri }, cursor, undefined);
    explanation.followCursor();
  },
  showInDiagram(automaton, spotlight) {
    showTab('diagram');
    controller.follow({ uri: editor.uri }, undefined, automaton);
    if (spotlight) diagram.receive({ type: 'spotlight', spotlight });
  },
});
const promised = (deed: () => unknown): Promise<void> => Promise.resolve(void deed());
const controller: DiagramController = new DiagramController(
  {
    request: (method, params, signal) => editor.client.request(method, params, signal),
    show: (message) => diagram.receive(message),
    save: (name, bytes) => promised(() => download(name, bytes)),
    editor: {
      apply: (edit) => promised(() => editor.apply(edit)),
      execute: (command, args) => editor.execute(command, args),
      explain: (automaton, topic) =>
        promised(() => {
          showTab('explain');
          explanation.open(automaton, topic);
        }),
      reveal: (position) => promised(() => editor.goTo(position)),
      step: (direction) => promised(() => files.step(direction)),
      saveText: () => promised(() => files.save()),
    },
  },
  { uri: '' },
);
const diagram = new DiagramView(byId('diagram', HTMLElement), (message) =>
  controller.receive(message),
);
const explanation = new Explanation(editor);
const files: Files = new Files(editor, () => {
  controller.follow({ uri: editor.uri }, undefined, undefined);
  explanation.followCursor();
  welcomeIfEmpty();
  practice.refresh();
});
const practice: Practice = new Practice(editor, {
  files,
  pointOut(automaton, spotlight) {
    if (automaton !== undefined) {
      showTab('diagram');
      controller.follow({ uri: editor.uri }, undefined, automaton);
    }
    diagram.receive({ type: 'spotlight', spotlight });
  },
});

const waysIn = welcome({
  draw() {
    showTab('diagram');
    diagram.focus();
  },
  open: () => byId('picker', HTMLInputElement).click(),
  showNotation: () => showTab('notation'),
});
byId('editor', HTMLDivElement).append(waysIn);

function welcomeIfEmpty(): void {
  waysIn.hidden = editor.text.length > 0;
}

byId('notation', HTMLElement).append(rendered(notation));
for (const id of ['text-share', 'editor-share']) watchSplitter(byId(id, HTMLDivElement));

const menus = new Menus(editor, files, practice, {
  startTyping() {
    showTab(narrow.matches ? 'text' : 'diagram');
    editor.view.focus();
  },
  export: (format) => diagram.receive({ type: 'open-export', format }),
});
for (const type of ['undo', 'redo'] as const)
  byId(type, HTMLButtonElement).onclick = () => controller.receive({ type });

const tabs = [...byId('tabs', HTMLDivElement).querySelectorAll('button')];
const narrow = matchMedia('(max-width: 800px), (max-height: 500px)');

function showTab(name: string): void {
  document.body.dataset.tab = name;
  for (const tab of tabs) tab.ariaPressed = String(tab.value === name);
  explanation.refreshSoon();
}

for (const tab of tabs) tab.onclick = () => showTab(tab.value);
narrow.onchange = () =>
  !narrow.matches && document.body.dataset.tab === 'text' && showTab('diagram');
showTab(narrow.matches ? 'text' : 'diagram');
files.show(files.current);
guarded(() => menus.openLink())();
guarded(() => practice.start())();
