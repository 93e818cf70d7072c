type KeyHandler = (event: KeyboardEvent) => void;

/** Handles the keys that it is given, unless they come with Ctrl, Alt or Command. */
export function onKey(keys: Record<string, KeyHandler>): KeyHandler {
  return (event) => {
    const action = keys[event.key];
    if (!action || event.altKey || event.ctrlKey || event.metaKey || event.isComposing) return;
    event.preventDefault();
    action(event);
  };
}

export function isLetterOrDigit(event: KeyboardEvent): boolean {
  return /^[\p{L}\p{N}]$/u.test(event.key) && !event.ctrlKey && !event.metaKey && !event.altKey;
}
