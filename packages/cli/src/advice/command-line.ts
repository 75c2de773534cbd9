// A command line as data, so that advice can rewrite it.

export type Flag = readonly [name: string, value?: string];

export interface CommandLine {
  readonly command: 'convert' | 'float';
  readonly flags: readonly Flag[];
  readonly values: readonly string[];
}

export function hasFlag({ flags }: CommandLine, ...names: string[]): boolean {
  return flags.some(([name]) => names.includes(name));
}

export function flagValue({ flags }: CommandLine, name: string): string | undefined {
  return flags.findLast(([flagName]) => flagName === name)?.[1];
}

export function withoutFlags(line: CommandLine, ...names: string[]): CommandLine {
  return { ...line, flags: line.flags.filter(([name]) => !names.includes(name)) };
}

export function withFlags(line: CommandLine, ...flags: Flag[]): CommandLine {
  return { ...line, flags: [...line.flags, ...flags] };
}

/** Parses `--name` or `--name=value`. */
export function parseFlag(argument: string): Flag {
  const [name, ...value] = argument.split('=');
  return value.length > 0 ? [name, value.join('=')] : [name];
}

/** PowerShell gives a meaning to a comma, a leading `@`, and the point in a word such as `-A.8`. */
const PLAIN_WORD = /^(?!@|-[a-z].*\.)[\w@%+:./-]+$/i;
const SPECIAL_IN_DOUBLE_QUOTES = /["$`\\!]/;

/** Prefers double quotes, because cmd.exe has no other kind. */
function shellWord(word: string): string {
  if (PLAIN_WORD.test(word)) return word;
  if (!SPECIAL_IN_DOUBLE_QUOTES.test(word)) return `"${word}"`;
  return `'${word.replaceAll("'", `'\\''`)}'`;
}

/** Returns the line as it would be typed in a shell. */
export function shellText({ command, flags, values }: CommandLine): string {
  const hasValueLikeOption = values.some((value) => /^(?:--|-[a-zV]$)/.test(value));
  const words = [command, ...(flags.flat() as string[]), ...(hasValueLikeOption ? ['--'] : []), ...values];
  return `bxc ${words.map(shellWord).join(' ')}`;
}
