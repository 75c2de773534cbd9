// Tells users of bc which flags and commands take the place of its options and settings.
import { quote } from '@bxc/arithmetic/errors';
import { checkInputSystem, readBcLine } from '@bxc/calculator/syntax';
import { Failure, failureIn, type OtherReading } from '../errors/failure.ts';
import { isTerminal } from '../os/descriptors.ts';
import type { Settings } from './settings.ts';

/** Matches `-l`, `-q` and their combinations with the other options of bc and gp. */
const BC_OPTION = /^-(?=.*[lq])[lqfisw]{1,4}$/;
/** A pipe is read only for a suggestion, so one that stays open is not waited for. */
const PIPE_WAIT_MS = 200;
const MAX_PIPED_LENGTH = 500;
/** The time to read a line of bc can grow with the square of its length. */
const MAX_LINE_LENGTH = 10_000;

/** Adds this command's equivalents to the error for settings of bc, such as `obase=16`. */
export function withBcAdvice(failure: Failure, { base, to }: Settings): Failure {
  if (!failure.place || !failure.message.includes('is a setting of bc')) return failure;
  if (failure.place.text.length > MAX_LINE_LENGTH) return failure;
  const { settings } = readBcLine(failure.place.text, checkInputSystem(base).base, to !== undefined);
  const pairs = Object.entries(settings).flatMap(([name, value]) => (value ? [`${name} ${value}`] : []));
  if (pairs.length === 0) return failure;
  const flags = pairs.map((pair) => `--${pair}`).join(' ');
  const commands = pairs.map((pair) => `":${pair}"`).join(' and ');
  return failure.withAdvice(
    `Use ${flags}, or type ${commands} on ${pairs.length > 1 ? 'lines of their own' : 'its own line'}.`,
  );
}

/** Returns the piped lines as one, if only the last of them has a result. */
async function pipedLine(): Promise<string> {
  if (isTerminal(0)) return '';
  const [{ text }, { setTimeout }] = await Promise.all([
    import('node:stream/consumers'),
    import('node:timers/promises'),
  ]);
  const input = await Promise.race([text(process.stdin).catch(() => ''), setTimeout(PIPE_WAIT_MS, '')]);
  const lines = input
    .slice(0, MAX_PIPED_LENGTH)
    .split(/\r?\n/)
    .filter((line) => !/^\s*(?:quit\s*|#.*)?$/.test(line));
  const isOneLine =
    input.length <= MAX_PIPED_LENGTH && lines.slice(0, -1).every((line) => /^\s*\w+\s*=[^#]*$/.test(line));
  return isOneLine ? lines.map((line) => line.replace(/;\s*$/, '')).join('; ') : '';
}

/**
 * For arguments that failed as an expression, returns the error for an option of bc among them. It cannot be refused
 * earlier, because `-l` is a number in base 36.
 */
export async function bcOptionFailure(
  words: readonly string[],
  runIfQuick: (line: string) => string | undefined,
): Promise<Failure | undefined> {
  const option = words.find((word) => BC_OPTION.test(word));
  const rest = words.filter((word) => !BC_OPTION.test(word));
  // Before an operator, as in `-l + 1`, it is an operand.
  if (!option || /^[-+*/^]$/.test(words[words.indexOf(option) + 1] ?? '')) return undefined;
  const library = option.includes('l')
    ? ' Its functions s, c, a, l and e are always available, as sin, cos, atan, ln and exp, and --places 20 gives its scale.'
    : '';
  let message = `${quote(option)} is an option of bc. Leave it out.${library}`;
  const line = rest.length > 0 ? rest.join(' ') : await pipedLine();
  let reading: OtherReading | undefined;
  try {
    const result = runIfQuick(line);
    if (result !== undefined) reading = { suggestion: line, result };
  } catch (error) {
    const failure = failureIn(line, error);
    if (failure.suggestion === undefined) message += ` ${failure.message}`;
    reading = failure;
  }
  return new Failure(message, undefined, reading);
}
