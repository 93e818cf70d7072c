// What the diagram's controller and its view say to each other.
import type {
  AutomatonEdit,
  Diagram,
  Distinction,
  Exported,
  Format,
  Labels,
  Point,
  Run,
  Size,
} from '../protocol';

/** NFA to DFA, minimizing, and automaton to regex. */
export type Conversion = 'dfa' | 'minimal' | 'regex';

/** What a conversion gives, before anything is changed. */
export interface Offer {
  conversion: Conversion;
  message: string;
  regex?: string;
  /** Whether there is a change to make to the text. */
  canApply: boolean;
  hasSteps: boolean;
}

export interface ExportOptions {
  format: Format;
  hideTrap: boolean;
  marks: boolean;
  /** Or else the states stand as they do in the diagram. */
  forSlide: boolean;
}

/** What the user has set in the view. */
export interface Controls {
  minimal: boolean;
  hideTrap: boolean;
  conversion?: Conversion;
  /** The strings to run; absent while the box is not in use. */
  input?: string;
  /** No more than two states. */
  selected: string[];
  /** The size of the canvas, in grid steps. */
  room: Size;
}

/** An answer, or the server's reason for giving none. */
export type Outcome<T> = { value: T } | { error: string };

/** Everything that is shown, sent whole after each change. */
export interface View {
  uri: string;
  /** For another tool's file, which can only be imported. */
  readOnly: boolean;
  /** The controls that this answers. */
  controls: Controls;
  diagram: Diagram;
  runs?: Outcome<Run[]>;
  distinction?: Outcome<Distinction>;
  offer?: Outcome<Offer>;
  /** For another tool's file whose labels can be read in several ways. */
  readings?: { options: { labels: Labels; label: string }[]; chosen: Labels };
}

/** What a command asks the diagram to point out. */
export interface Spotlight {
  input?: string;
  /** Whether the input should be accepted, where no expect line says so. */
  accept?: boolean;
  states?: string[];
  conversion?: Conversion;
}

export type ControllerMessage =
  | { type: 'view'; view: View }
  /** What is shown is of another file than the one that is coming. */
  | { type: 'leaving' }
  | { type: 'spotlight'; spotlight: Spotlight }
  | { type: 'open-export'; format: Format }
  | { type: 'exported'; options: ExportOptions; outcome: Outcome<Exported> }
  | { type: 'refused'; reason: string };

/** A change to the text, which is one step of undo. */
export type Gesture =
  | { type: 'edit'; edits: AutomatonEdit[] }
  /** A new state, perhaps with an arrow to it. */
  | { type: 'add'; at?: Point; arrow?: { state: string; label: string } }
  | { type: 'rename'; state: string; to: string };

export type ViewMessage =
  | Gesture
  | { type: 'controls'; controls: Controls }
  | { type: 'choose'; automaton: string }
  | { type: 'reveal'; state: string }
  | { type: 'merge' | 'undo' | 'redo' | 'save-text' | 'import' }
  | { type: 'apply' | 'explain'; conversion: Conversion }
  | { type: 'read-labels'; labels: Labels }
  | { type: 'lecture'; isOn: boolean }
  | { type: 'export'; options: ExportOptions }
  | { type: 'save'; extension: string; base64: string };

/** What VS Code keeps for the view while the window reloads. */
export interface SavedState {
  uri: string;
}
