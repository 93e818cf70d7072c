import { html } from './dom';

const CONFIRMATION_MS = 2000;

/** A button that copies, and then says whether it could. */
export function copyButton(label: string, copy: () => Promise<void>): HTMLButtonElement {
  const button = html('button', { 'aria-live': 'polite' }, label);
  button.onclick = async () => {
    try {
      await copy();
      button.textContent = 'Copied';
    } catch {
      button.textContent = 'Could not copy';
    }
    setTimeout(() => (button.textContent = label), CONFIRMATION_MS);
  };
  return button;
}

export function copyText(text: string): Promise<void> {
  return navigator.clipboard.writeText(text);
}
