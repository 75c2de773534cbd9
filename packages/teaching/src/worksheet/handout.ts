import type { Exercise } from '../practice/exercise.ts';

/** A worksheet whose options have been checked. */
export interface Handout {
  readonly title: string;
  readonly exercises: readonly Exercise[];
  readonly answers: boolean | 'working';
  readonly grids: boolean;
}
