export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/**
 * Text for a notification. VS Code would turn `[label](command:…)` in a state's name into a link;
 * a zero-width space between the brackets keeps it text.
 */
export function withoutLinks(text: string): string {
  return text.replaceAll('](', ']\u200B(');
}

/** For a page's content security policy. */
export function nonce(): string {
  return toBase64(crypto.getRandomValues(new Uint8Array(18)));
}

export function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

export function toBase64(bytes: Uint8Array): string {
  const pieces: string[] = [];
  for (let at = 0; at < bytes.length; at += 0x4000)
    pieces.push(String.fromCharCode(...bytes.subarray(at, at + 0x4000)));
  return btoa(pieces.join(''));
}
