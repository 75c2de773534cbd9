// The prompt's commands, and the text of :help.
import { quote } from '@bxc/arithmetic/errors';
import { FUNCTIONS, type FunctionEntry } from '@bxc/calculator/syntax';
import { Failure } from '../errors/failure.ts';
import { grammarHelp } from './grammar-help.ts';

type CommandHelp = readonly [usage: string, help: string];

export const COMMAND_HELP: readonly CommandHelp[] = [
  [':base B', 'read numbers in base B, such as 16 or dozenal'],
  [':to S', 'write results in system S; ":to off" uses the input base'],
  [':places N', 'round to N places; ":places off" stops rounding'],
  [':digits N', 'round to N significant digits instead of places'],
  [':bits N', 'use N-bit integers; also ":bits N signed" and ":bits off"'],
  [':explain EXPR', 'show the working of EXPR, or of the last expression'],
  [':exact', 'show the last result in full'],
  [':vars', 'list the variables'],
  [':help NAME', 'describe a function or command; with no NAME, list them all'],
  [':quit', 'exit, as Ctrl-D does'],
];

/** The commands as Tab completes them. One that takes an argument ends in a space. */
export const COMMANDS: readonly string[] = COMMAND_HELP.map(([usage]) => usage.replace(/ .*/, ' '));

const commandHelpLine = ([usage, help]: CommandHelp): string => `${usage.padEnd(17)}${help}`;

function overview(): string {
  return `Type an expression, such as 1/3 or $x = 2^100, or one of these commands:

${COMMAND_HELP.map((row) => `  ${commandHelpLine(row)}`).join('\n')}
${grammarHelp()}
Tab completes a name. Ctrl-C stops a long computation and keeps your variables.`;
}

function namesOf({ name, otherNames }: FunctionEntry): string[] {
  return [name, ...otherNames].map((spelling) => spelling.toLowerCase());
}

function functionHelpLine({ usage, help, otherNames }: FunctionEntry): string {
  return `${usage}  ${help}${otherNames.length > 0 ? `. Also called ${otherNames.join(', ')}` : ''}`;
}

/**
 * Describes the function or command with this name, or else the functions that mention it. With no topic, returns the
 * overview.
 */
export function helpOn(topic: string): string {
  if (topic === '') return overview();
  const word = topic.toLowerCase().replace(/(?<=\w)\(.*/, '');
  const entries = Object.values(FUNCTIONS);
  const exactMatch = entries.find((entry) => namesOf(entry).includes(word));
  if (exactMatch) return functionHelpLine(exactMatch);
  const command = COMMAND_HELP.find(([usage]) => [word, `:${word}`].includes(usage.split(' ')[0]));
  if (command) return commandHelpLine(command);
  const related = entries.filter((entry) => `${entry.group} ${functionHelpLine(entry)}`.toLowerCase().includes(word));
  if (related.length === 0) throw new Failure(`No function or command is called ${quote(topic)}. :help lists them.`);
  return related.map(functionHelpLine).join('\n');
}
