// What the three ways of working a DFA by hand have in common.
import type { DrillDfa, Pair, Reply, Step } from '../../../client/src/practiceProtocol';

/** What a student has done on one DFA. */
export interface Work {
  /** With no symbol, just one of the two states accepts. */
  marks: { states: Pair; symbol?: string }[];
  /** The blocks of each round. The last may be unfinished. */
  rounds: string[][][];
  /** The closing words of each method that is finished. */
  done: { table?: string; partitions?: string };
}

export interface Bench {
  dfa: DrillDfa;
  work: Work;
  /** Has a step checked and shows the reply. Only a right one is carried out. */
  take(step: Step, carryOut?: (reply: Reply) => void): Promise<void>;
  /** @param focus the `data-key` of the control that is to have the focus */
  redraw(focus?: string): void;
}

export interface Method {
  render(): Node[];
}
