// Generates the manual page in roff.
import type { CommandOutline, Outline } from './outline.ts';

const GLYPHS: Readonly<Record<string, string>> = {
  '\\': 'e',
  '-': '-',
  "'": '(aq',
  '`': '(ga',
  '^': '(ha',
  '~': '(ti',
};

/**
 * Escapes the characters that roff would typeset, so that examples can be pasted, and a leading dot, which starts a
 * request.
 */
function roff(text: string): string {
  return text
    .replace(/[\\'`^~-]/g, (character) => `\\${GLYPHS[character]}`)
    .replace(
      /[^\n -~]/gu,
      (character) => `\\[u${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}]`,
    )
    .replace(/^\./gm, '\\&.');
}

function verbatim(text: string | undefined): string[] {
  return text ? ['.nf', roff(text.trim()), '.fi'] : [];
}

function entry(term: string, description: string): string[] {
  return ['.TP', `\\fB${roff(term)}\\fR`, roff(description)];
}

/**
 * `epilogues` has the text that each command's help shows after its options, and `prompt` has the prompt's commands.
 */
export function manPage(
  { description, commands }: Outline,
  version: string,
  epilogues: Readonly<Record<string, string>>,
  prompt: readonly (readonly [term: string, description: string])[],
): string {
  const synopsis = ({ name, usage }: CommandOutline): string => `bxc ${name} ${usage}`;
  const section = (command: CommandOutline): string[] => [
    `.SS ${roff(synopsis(command))}`,
    roff(command.description),
    ...command.options.flatMap((option) => entry(option.term, option.description)),
    ...(epilogues[command.name] ? ['.PP', ...verbatim(epilogues[command.name])] : []),
  ];
  return [
    `.TH BXC 1 "" "BXC ${version}"`,
    '.SH NAME',
    `bxc \\- ${roff(description)}`,
    '.SH SYNOPSIS',
    ...verbatim(commands.map(synopsis).join('\n')),
    '.SH DESCRIPTION',
    ...verbatim(epilogues.bxc),
    '.SH COMMANDS',
    ...commands.flatMap(section),
    '.SH THE PROMPT',
    roff(
      'Run bxc with no arguments to open a prompt. It accepts expressions and the commands below, which also work in piped input.',
    ),
    ...prompt.flatMap(([term, text]) => entry(term, text)),
    '',
  ].join('\n');
}
