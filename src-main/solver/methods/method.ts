import type { Proof } from '../../domain/plan.ts';
import type { Run } from '../run.ts';

export interface Outcome {
  /** The proof is about the run's best draft, for its pallets and the freight that it carries. */
  proof?: Proof;
  /** Whether the method had nothing more to try before the limit. */
  exhausted?: boolean;
  /** A remark for the run's report. */
  note?: string;
}

/** A way to plan a day. It offers its drafts to the run, at least one, and returns by the run's deadline. */
export type Method = (run: Run) => Promise<Outcome>;
