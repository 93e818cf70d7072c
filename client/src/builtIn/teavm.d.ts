// What the Maven module `web` builds. The bundler is told where these are.

declare module 'teavm:script' {
  export function receive(json: string): void;
  /** Does one piece of work, and says whether there is more. */
  export function work(): boolean;
  /** The next message for the editor, or the empty string. */
  export function next(): string;
}

declare module 'teavm:wasm-runtime' {
  export function load(
    bytes: Uint8Array,
    options?: object,
  ): Promise<{ exports: typeof import('teavm:script') }>;
}
