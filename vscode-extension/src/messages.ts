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
