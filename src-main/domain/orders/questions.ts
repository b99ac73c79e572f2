/** What only the dispatcher can decide about an import or a fill. */
import { z } from 'zod';
import { InputError } from '../input-error.ts';

export const answersSchema = z.record(z.string(), z.string()).default({});
export type Answers = z.output<typeof answersSchema>;

export interface OrderQuestion {
  id: string;
  question: string;
  options: { answer: string; label: string }[];
  /** The user's, or else the one that is all but certain. Nothing is stored while a question has none. */
  answer?: string;
}

/** Collects the questions that arise while a change is worked out with the answers so far. */
export class Questions {
  readonly asked: OrderQuestion[] = [];
  readonly #answers: Answers;

  constructor(answers: Answers) {
    this.#answers = answers;
  }

  /** `labels` are by answer. */
  ask<Answer extends string>(
    id: string,
    question: string,
    labels: Record<Answer, string>,
    likely?: NoInfer<Answer>,
  ): Answer | undefined {
    const options = Object.entries<string>(labels).map(([answer, label]) => ({ answer, label }));
    const answer = (options.find((option) => option.answer === this.#answers[id])?.answer as Answer) ?? likely;
    this.asked.push({ id, question, options, answer });
    return answer;
  }

  refuseIfOpen(): void {
    const open = this.asked.find(({ answer }) => answer === undefined);
    if (open) throw new InputError(`Answer the question first: ${open.question}`);
  }
}

const MOST_NAMED = 3;

/** "Acme, Bolt, Cord and 4 more". */
export function nameSome(names: readonly string[]): string {
  const rest = names.length - MOST_NAMED;
  return new Intl.ListFormat('en-GB').format(rest > 1 ? [...names.slice(0, MOST_NAMED), `${rest} more`] : names);
}
