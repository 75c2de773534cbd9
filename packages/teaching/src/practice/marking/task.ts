// What the marker is given and what it decides. A whole exercise is a task, and so is one square of its working.
import type { Message } from '../../messages/message.ts';
import type { Exercise } from '../exercise.ts';
import type { Mistake } from '../slips/mistakes.ts';

export interface Task extends Exercise {
  /** Set for a square of an equation that holds terms in the unknown. */
  readonly isPolynomial?: boolean;
  /** Set for a square, where a value that is not whole may be written as a fraction or with a point. */
  readonly isSquare?: boolean;
}

/** A `Marking` whose message has not been put into words yet. */
export interface Verdict {
  readonly correct: boolean;
  readonly mistake?: Mistake;
  readonly unreadable?: boolean;
  readonly message: Message;
}
