import { findContender } from './catalogue.ts';
import { type Library, libraryOf } from './library.ts';

/** Loads one contender's code and no other's, so that a process's memory is that contender's alone. */
export async function loadContender(name: string): Promise<Library> {
  const contender = findContender(name);
  if (!contender) throw new Error(`There is no contender named ${name}.`);
  if (name === 'bigint') return libraryOf((await import('./bigint.ts')).bigintArithmetic);
  if (name === 'jsbi') return libraryOf((await import('./jsbi.ts')).jsbiArithmetic);
  if (contender.algorithms) return (await import('./textbook.ts')).textbookLibrary(contender.algorithms);
  return (await import('./bxc-tuned.ts')).tunedLibrary(contender.tuning);
}
