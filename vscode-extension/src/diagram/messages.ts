// What the extension and the diagram's page say to each other.
import type { Diagram, Distinction, Run } from '../protocol';

/** What the user has set on the page. */
export interface Controls {
  minimal: boolean;
  /** The string to run; absent while the box is not in use. */
  input?: string;
  /** No more than two states. */
  selected: string[];
}

/** An answer, or the server's reason for giving none. */
export type Outcome<T> = { value: T } | { error: string };

/** Everything that the page shows, sent whole after each change. */
export interface View {
  uri: string;
  /** The controls that this answers. */
  controls: Controls;
  diagram: Diagram;
  run?: Outcome<Run>;
  distinction?: Outcome<Distinction>;
}

export type PageMessage =
  | { type: 'controls'; controls: Controls }
  | { type: 'choose'; automaton: string }
  | { type: 'reveal'; state: string }
  | { type: 'merge' }
  | { type: 'save'; svg: string };

/** What VS Code keeps for the page while the window reloads. */
export interface SavedState {
  uri: string;
}
