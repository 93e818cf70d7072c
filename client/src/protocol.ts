// Nerode's extensions to the protocol, as docs/protocol.md describes them. Types only: the diagram's
// page shares them. The server leaves out a field that has no value.

import type { PracticeRequests } from './practiceProtocol';

export interface Position {
  line: number;
  character: number;
}

export interface Range {
  start: Position;
  end: Position;
}

export interface InDocument {
  /** With its text, if it is not open. */
  textDocument: { uri: string; text?: string };
}

/** Every custom request: add a line here, then call `server.request`. */
export interface Requests extends PracticeRequests {
  'nerode/automata': { params: InDocument & { position?: Position }; result: Automata };
  'nerode/compare': {
    params: InDocument & { automaton?: string; with: Comparand };
    result: Comparison;
  };
  'nerode/explainTopics': { params: InDocument & { automaton?: string }; result: Topics };
  'nerode/explain': { params: ExplainParams; result: Explanation };
  'nerode/import': { params: ImportParams; result: Imported };
  'nerode/export': {
    params: Drawn & Laid & { format: Format; marks?: boolean };
    result: Exported;
  };
  'nerode/diagram': { params: DiagramParams; result: Diagram };
  'nerode/runs': { params: Drawn & { input: string }; result: Run[] };
  'nerode/edit': {
    params: InDocument & { automaton?: string; edits: AutomatonEdit[] };
    result: WorkspaceEdit;
  };
  'textDocument/rename': {
    params: InDocument & { position: Position; newName: string };
    result: WorkspaceEdit;
  };
  'nerode/distinguish': { params: Drawn & { states: [string, string] }; result: Distinction };
}

export interface TextEdit {
  range: Range;
  newText: string;
}

export interface WorkspaceEdit {
  changes?: Record<string, TextEdit[]>;
  documentChanges?: { textDocument: { uri: string; version: number }; edits: TextEdit[] }[];
}

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export type Placed = Point & { state: string };

export type AutomatonEdit =
  | { kind: 'arrow'; state: string; was?: string; to?: string; label?: string }
  | { kind: 'accept' | 'reject' | 'start' | 'add-state' | 'remove-state'; state: string }
  | ({ kind: 'place' } & Placed)
  | { kind: 'output'; state: string; output: string }
  | { kind: 'tidy' }
  | { kind: 'expect'; input: string };

export interface Automata {
  automata: { name: string; kind: string; line: number }[];
  current?: string | null;
}

export type Comparand =
  { automaton: string } | { uri: string; content?: string; automaton?: string } | { regex: string };

export interface Comparison {
  equal: boolean;
  summary: string[];
}

export interface Topics {
  topics: { topic: string; summary: string; needs?: 'states' | 'input' | 'with' }[];
  /** Absent where there are too many to choose from. */
  states?: string[];
}

export interface ExplainParams extends InDocument {
  automaton?: string;
  topic: string;
  states?: [string, string];
  input?: string;
  with?: Comparand;
  format?: 'markdown' | 'text' | 'latex' | 'json';
}

export interface Explanation {
  title: string;
  content: string;
}

export type Labels = 'exact' | 'list' | 'symbol' | 'mealy';

export interface ImportParams {
  uri: string;
  /** The file's bytes, in Base64. */
  content?: string;
  labels?: Labels;
  start?: string;
  /** Whether a file in Nerode's own notation is given back as it is, and not refused. */
  own?: boolean;
}

export interface Imported {
  text: string;
  warnings: { line: number; message: string; label?: string; meant?: Labels }[];
  /** The states to choose from, where the file marks no start. */
  startChoices: string[];
}

export type Format =
  'dfa' | 'table' | 'json' | 'jff' | 'dot' | 'mermaid' | 'tikz' | 'svg' | 'regex' | 'att';

export interface Exported {
  text: string;
  warnings: string[];
}

/** An automaton as the diagram shows it: as written, or as its minimal DFA. */
export interface Drawn extends InDocument {
  automaton?: string;
  minimal?: boolean;
}

/** What decides a picture's layout. */
interface Laid {
  hideTrap?: boolean;
  room?: Size;
  pinned?: Placed[];
}

export interface DiagramParams extends Drawn, Laid {
  position?: Position;
  /** The state to draw around in a large automaton, where `position` is on none. */
  focus?: string;
}

export interface Diagram {
  automata: string[];
  automaton?: string;
  /** The state at `position`. */
  current?: string;
  graph?: Graph;
  /** Why there is no graph. */
  problem?: string;
  canvas?: Canvas;
}

export interface Canvas {
  placement: Placement;
  canMove: boolean;
  canDraw: boolean;
  freshName: string;
  verdicts: string[];
  /** What to do next, while the automaton is plainly unfinished. */
  next?: string;
}

/** Its lists are in the graph's order. */
export interface Placement {
  radius: number;
  states: (Point & { halfWidth: number; placed: boolean; startFrom: number })[];
  edges: EdgePlacement[];
  box: Point & Size;
}

export interface EdgePlacement {
  curve: [Point, Point, Point, Point];
  /** The centre of the label. */
  label: Point;
  degrees: number;
  labelAt: number;
  lines: string[];
}

export interface Graph {
  kind: 'dfa' | 'nfa' | 'mealy' | 'moore';
  summary: string;
  /** Set where only a part is drawn. */
  notice?: string;
  states: GraphState[];
  edges: GraphEdge[];
  /** A sentence on each set of states that could be merged. */
  groups: string[];
  /** The states that `hideTrap` leaves out. */
  traps: string[];
}

export interface GraphState {
  name: string;
  label: string;
  description: string;
  start: boolean;
  accepting: boolean;
  unreachable: boolean;
  /** Whether it has transitions to states that are not drawn. */
  clipped: boolean;
  /** An index into `groups`. */
  group?: number;
  /** Set just in a Moore machine: as a user types it, or empty for none. */
  output?: string;
  /** The line under its label, if it has an output. */
  outputLabel?: string;
  home: Range;
}

export interface GraphEdge {
  from: string;
  to: string;
  label: string;
}

export interface Run {
  symbols: string[];
  /** Before the first symbol, and after each one that could be read. */
  steps: RunStep[];
  accepted: boolean;
  summary: string;
  /** What an expect line wants for this string: the first that the run fails, or else the first. */
  expected?: { line?: number; accepted: boolean; gives?: string };
  /** In a machine with outputs, that of each symbol; empty for none. */
  outputs?: string[];
}

export interface RunStep {
  states: string[];
  edges: { from: string; to: string }[];
  description: string;
}

export interface Distinction {
  equivalent: boolean;
  summary: string;
  /** Of the first distinguishing string, from each of the two states. */
  runs: Run[];
  merge?: { title: string; command: string; arguments: unknown[] };
}

/** The result of the command `nerode.hint`. */
export interface Suspects {
  automaton: string;
  states: string[];
}
