// Undo, redo and save, wherever the focus is.

export type Shortcut = 'undo' | 'redo' | 'save-text';

export function watchShortcuts(take: (shortcut: Shortcut) => void): void {
  /** The box in which the user's latest act was to type. */
  let typedIn: EventTarget | null = null;
  window.addEventListener('input', ({ target }) => (typedIn = target), true);
  window.addEventListener(
    'click',
    ({ target }) => (typedIn = target === typedIn ? typedIn : null),
    true,
  );
  const hasOwnUndo = (target: EventTarget | null): boolean =>
    target instanceof HTMLInputElement &&
    target.type === 'text' &&
    (target.id === 'inline' || (target === typedIn && target.value !== ''));
  const onKey = (event: KeyboardEvent): void => {
    const shortcut = shortcutOf(event);
    if (!shortcut || document.querySelector('dialog[open]')) return;
    // Neither the editor nor VS Code may act on the same key as well.
    event.stopPropagation();
    if (shortcut !== 'save-text' && hasOwnUndo(event.target)) return;
    event.preventDefault();
    take(shortcut);
  };
  window.addEventListener('keydown', onKey, true);
}

function shortcutOf(event: KeyboardEvent): Shortcut | undefined {
  const { key, code, ctrlKey, metaKey, altKey, shiftKey } = event;
  if (!(ctrlKey || metaKey) || altKey) return undefined;
  // On a Greek or Cyrillic keyboard, the key's place decides.
  const isOtherScript = /^\p{L}$/u.test(key) && !/^[a-z]$/i.test(key);
  const letter = (isOtherScript ? code.replace('Key', '') : key).toLowerCase();
  if (letter === 'z') return shiftKey ? 'redo' : 'undo';
  if (shiftKey) return undefined;
  if (letter === 'y') return 'redo';
  return letter === 's' ? 'save-text' : undefined;
}
