import type { Wording } from '../messages/message.ts';
import type { Method, Working } from './explanation.ts';
import { MAX_CELLS } from './limits.ts';

/** Collects the workings of one explanation, and records which methods could have been requested. */
export class Lesson {
  readonly workings: Working[] = [];
  /** The methods that could have been asked for. */
  readonly offered = new Set<Method>();
  private cellCount = 0;

  constructor(
    /** The method that was asked for. */
    readonly method: Method | undefined,
    readonly wording: Wording,
  ) {}

  /** Records that a method applies here, and returns whether it is the one that was requested. */
  offer(method: Method): boolean {
    this.offered.add(method);
    return method === this.method;
  }

  add(...workings: Working[]): void {
    this.workings.push(...workings);
    for (const { grids } of workings) for (const { cells } of grids) this.cellCount += cells.length;
  }

  /** Removes a working that a later one replaces. */
  remove(working: Working): void {
    this.workings.splice(this.workings.indexOf(working), 1);
    for (const { cells } of working.grids) this.cellCount -= cells.length;
  }

  /** Swaps a working, if it is still in the lesson, for another with the same grids. */
  replace(working: Working, replacement: Working): void {
    const index = this.workings.indexOf(working);
    if (index >= 0) this.workings[index] = replacement;
  }

  get hasRoom(): boolean {
    return this.cellCount < MAX_CELLS;
  }
}
