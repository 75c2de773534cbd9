import { BXCNumber } from '@bxc/arithmetic';
import { type Tuning, withTuning } from '@bxc/arithmetic/tuning';
import { bxcArithmetic } from './bxc-arithmetic.ts';
import { type Library, libraryOf } from './library.ts';

/** The engine that is bundled with the harness, with an algorithm or a kernel forced if there is a tuning. */
export function tunedLibrary(tuning?: Tuning): Library {
  const within = tuning && (<T>(work: () => T): T => withTuning(tuning, work));
  return { ...libraryOf(bxcArithmetic(BXCNumber)), within };
}
