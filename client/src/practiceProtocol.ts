// The requests of practice sheets and drills, as docs/protocol.md describes them.

import type { InDocument } from './protocol';

export interface PracticeRequests {
  'nerode/sheet': { params: InDocument; result: Sheet };
  'nerode/checkAnswer': { params: InDocument & Answer; result: Checked };
  'nerode/answerHint': {
    params: InDocument & Answer & { hint: Hint };
    result: { message: string; states: string[] };
  };
  'nerode/answersFile': {
    params: InDocument & { answers: Answer[] };
    result: { text: string; warnings: string[] };
  };
  'nerode/generate': { params: Counts & { seed: number }; result: { text: string } };
  'nerode/drill': { params: InDocument & { automaton?: string }; result: DrillDfa };
  'nerode/drillStep': { params: InDocument & { automaton?: string } & Step; result: Reply };
}

export type Hint = 'distance' | 'states';

export interface Sheet {
  text: string;
  problems: Task[];
  /** For the teacher. */
  notes: string[];
}

export interface Task {
  id: string;
  name: string;
  prompt: string;
  kind: 'dfa' | 'nfa' | 'regex';
  asked: string;
  hints: Hint | 'none';
  /** The text that an answer starts from. */
  blank: string;
}

export interface Answer {
  problem: string;
  answer: string;
}

export interface Checked {
  verdict: string;
  right: boolean;
  unmet: string[];
  message: string;
  runs: string[];
  counterexample?: { automaton: string; input: string; accept: boolean };
}

export interface Counts {
  states?: number;
  minimal?: number;
  unreachable?: number;
  rounds?: number;
  symbols?: number;
}

export interface DrillDfa {
  symbols: string[];
  states: { name: string; start: boolean; accepting: boolean; targets: string[] }[];
}

export type Pair = [string, string];

export type Step =
  | { step: 'mark'; marked: Pair[]; states: Pair; symbol?: string }
  | { step: 'end-table'; marked: Pair[] }
  | { step: 'split'; round: number; blocks: string[][]; states: string[] }
  | { step: 'end-round'; round: number; blocks: string[][] }
  | { step: 'string'; states: Pair; input: string }
  | { step: 'equivalent'; states: Pair };

export interface Reply {
  right: boolean;
  message: string;
  done: boolean;
  /** After a right split. */
  blocks?: string[][];
}
