// Tab completion at the prompt.
import { FUNCTION_NAMES } from '@bxc/calculator/syntax';
import { systemNames } from '@bxc/convert';
import { COMMANDS } from '../calc/prompt-help.ts';

const CONSTANTS = ['pi', 'e', 'ans'];

/** Returns the words that may follow the text `before`. */
function candidates(before: string): string[] {
  if (/^\s*:?help\s+$/.test(before)) return [...FUNCTION_NAMES];
  if (/^\s*:(?:to|base)\s+$|\sfrom\s+$/.test(before)) return systemNames();
  if (/(?:\s(?:to|in|as)\s|->)\s*$/.test(before)) return [...systemNames(), 'base ', 'degrees', 'fraction'];
  const calls = FUNCTION_NAMES.filter((name) => !CONSTANTS.includes(name)).map((name) => `${name}(`);
  return [...CONSTANTS, ...calls];
}

/** Returns the completions and the text that they complete. Names ignore case, so the typed case is kept. */
export function complete(line: string, variables: readonly string[]): [string[], string] {
  if (/^(?::\w*)?$/.test(line)) return [COMMANDS.filter((name) => name.startsWith(line)), line];
  // Digits before a name are a factor, as in 2pi, and are not part of the name.
  const word = (line.split(/[^\w$]/).at(-1) ?? '').replace(/^\d+(?=\D)/, '');
  if (word.startsWith('$')) return [variables.map((name) => `$${name}`).filter((name) => name.startsWith(word)), word];
  if (word === '') return [[], word];
  const names = candidates(line.slice(0, -word.length)).filter((name) =>
    name.toLowerCase().startsWith(word.toLowerCase()),
  );
  return [names.map((name) => word + name.slice(word.length)), word];
}
