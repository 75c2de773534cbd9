// Readers for the values of flags.
import { MAX_SIZE, parseSize, type Size } from '@bxc/benchmark';
import { InvalidArgumentError } from 'commander';

/** Takes values joined by commas, and the flag more than once. */
export function listOf<T>(read: (text: string) => T | T[]): (text: string, earlier?: T[]) => T[] {
  return (text: string, earlier: T[] = []): T[] => [...new Set([...earlier, ...text.split(',').flatMap(read)])];
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text: string): number => {
    const value = Number(text);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    throw new InvalidArgumentError(`"${text}" is not a whole number from ${least} to ${most}.`);
  };
}

export function size(text: string): Size {
  const parsed = Number.isNaN(Number(text)) ? parseSize(text) : undefined;
  return parsed ?? wholeNumber(2, MAX_SIZE)(text);
}

export function positiveNumber(text: string): number {
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError(`"${text}" is not a number above 0.`);
}

/** A group's name stands for its members, and `all` for every name. */
export function nameAmong(names: string[], groups: Record<string, string[]> = {}): (text: string) => string[] {
  const meanings = new Map([
    ...names.map((name: string): [string, string[]] => [name, [name]]),
    ...Object.entries({ ...groups, all: names }),
  ]);
  return (text: string): string[] => {
    const meaning = meanings.get(text);
    if (meaning) return meaning;
    throw new InvalidArgumentError(`"${text}" is none of ${[...meanings.keys()].join(', ')}.`);
  };
}
