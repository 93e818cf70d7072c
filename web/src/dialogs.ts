// The page's ways of asking and telling.
import MarkdownIt from 'markdown-it';
import { messageOf } from '../../client/src/messages';
import { byId, fragment, html } from '../../client/src/view/dom';

const TOAST_MS = 8000;
const markdown = new MarkdownIt({ html: false }).disable([
  'link',
  'image',
  'autolink',
  'reference',
]);

let toastTimer: number | undefined;

export function tell(message: string): void {
  const toast = Object.assign(byId('toast', HTMLParagraphElement), {
    textContent: message,
    hidden: false,
  });
  clearTimeout(toastTimer);
  toastTimer = window.setTimeout(() => (toast.hidden = true), TOAST_MS);
}

/** A handler whose failure is told. */
export function guarded(deed: () => unknown): () => true {
  return () => {
    (async () => await deed())().catch((error: unknown) => tell(messageOf(error)));
    return true;
  };
}

/** The server's Markdown. No HTML, link or image can come of it. */
export function rendered(source: string): DocumentFragment {
  return fragment(markdown.render(source));
}

/** Undefined where the user backs out. */
export function choose<T extends { label: string; description?: string }>(
  question: string,
  options: readonly T[],
): Promise<T | undefined> {
  return dialog<T>(question, (answer) => {
    const buttons = options.map((option, index) => {
      const button = html(
        'button',
        { class: 'option' },
        option.label,
        html('small', {}, option.description ?? ''),
      );
      button.onclick = () => answer(option);
      button.onkeydown = (event) => {
        const next = buttons[index + ({ ArrowDown: 1, ArrowUp: -1 }[event.key] ?? NaN)];
        if (next) event.preventDefault();
        next?.focus();
      };
      return button;
    });
    return buttons;
  });
}

export function ask(question: string, value: string): Promise<string | undefined> {
  return dialog<string>(question, (answer) => {
    const input = html('input', {
      type: 'text',
      value,
      'aria-labelledby': 'question',
      spellcheck: 'false',
      autocapitalize: 'off',
    });
    const form = html('form', {}, input, html('button', { class: 'primary' }, 'OK'));
    form.onsubmit = (event) => {
      event.preventDefault();
      answer(input.value);
    };
    input.onfocus = () => input.select();
    return [form];
  });
}

/** Copies a link if the browser allows it, and shows it in any case. */
export async function offerLink(link: string, about: string): Promise<void> {
  const isCopied = await (async () => navigator.clipboard.writeText(link))().then(
    () => true,
    () => false,
  );
  const where =
    location.protocol === 'file:' ? ' It opens only where this page is in the same place.' : '';
  await ask(`${isCopied ? 'Copied. ' : ''}${about}${where}`, link);
}

export function download(name: string, content: string | Uint8Array): void {
  const href = URL.createObjectURL(new Blob([content as BlobPart]));
  html('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function dialog<T>(
  question: string,
  parts: (answer: (value: T) => void) => HTMLElement[],
): Promise<T | undefined> {
  const box = byId('dialog', HTMLDialogElement);
  return new Promise((resolve) => {
    let answer: T | undefined;
    const cancel = html('button', { class: 'cancel' }, 'Cancel');
    const close = (value?: T): void => {
      answer = value;
      box.close();
    };
    cancel.onclick = () => close();
    box.onclose = () => resolve(answer);
    box.replaceChildren(html('h2', { id: 'question' }, question), ...parts(close), cancel);
    box.showModal();
  });
}
