import { FUNCTION_NAMES } from '@bxc/calculator/internal';
import { COMMANDS } from '../calc/session.ts';

/** What the end of the line may become, and that end. Names of functions are read in any case. */
export function complete(line: string, variables: readonly string[]): [string[], string] {
  if (/^(?::\w*)?$/.test(line)) return [COMMANDS.filter((name) => name.startsWith(line)), line];
  const word = line.split(/[^\w$]/).at(-1) ?? '';
  if (word.startsWith('$')) return [variables.map((name) => `$${name}`).filter((name) => name.startsWith(word)), word];
  const functions = word === '' ? [] : FUNCTION_NAMES.filter((name) => name.startsWith(word.toLowerCase()));
  return [functions.map((name) => `${word}${name.slice(word.length)}(`), word];
}
