// A message is a sentence that has not been put into words yet. `textOf` writes it in English or translates it.
import { BXCError } from '@bxc/arithmetic';
import { describe } from '@bxc/arithmetic/errors';

/** The arguments of a message's template: numerals as text, counts as numbers, and the keys that `select` chooses by. */
export type MessageValues = Record<string, string | number>;

/**
 * Returns the text for a message, or undefined to keep the English. `messages` lists every code with its template.
 *
 * @example
 * const translate = (code, values) => (code === 'result.plain' ? `Das Ergebnis ist ${values.result}.` : undefined);
 * explain('47 + 85', { translate }).workings[0].steps.at(-1).text; // → Das Ergebnis ist 132.
 */
export type Translate = (code: string, values: MessageValues) => string | undefined;

/** Made by the `message` function of a catalogue. */
export interface Message {
  readonly code: string;
  readonly values: MessageValues;
  /** The compiled English template. For the English text, use `textOf(message, {})`. */
  readonly english: (values: MessageValues) => string;
}

/** How messages are written. `{}` is English with a full stop for the radix point. */
export interface Wording {
  readonly translate?: Translate | undefined;
  readonly point?: string | undefined;
}

/** Reads and checks `translate` and `format.point` in the options of a public function. */
export function wordingOf(options?: {
  readonly translate?: Translate | undefined;
  readonly format?: { readonly point?: string | undefined } | undefined;
}): Wording {
  const [translate, point] = [options?.translate, options?.format?.point];
  if (translate !== undefined && typeof translate !== 'function')
    throw new BXCError(
      'INVALID_ARGUMENT',
      `translate must be a function of a message's code and values, not ${describe(translate)}.`,
    );
  if (point !== undefined && (typeof point !== 'string' || point === ''))
    throw new BXCError('INVALID_ARGUMENT', `format.point must be text such as ',', not ${describe(point)}.`);
  return { translate, point: point === '.' ? undefined : point };
}

/** Writes the numerals in a text that has no words with the chosen radix point. */
export function withPoint(numerals: string, { point }: Wording): string {
  return point === undefined ? numerals : numerals.replace(/\./g, () => point);
}

/** Values with these names keep their full stops: they are not numerals, or `format` has already written them. */
const VERBATIM_VALUES = ['system', 'fromSystem', 'toSystem', 'text', 'character', 'formatted'];

/** Returns the text of a message with its code and values, as a `Step` or a `Marking` holds them. */
export function sentenceOf(message: Message, wording: Wording): { text: string; code: string; values: MessageValues } {
  const { code } = message;
  const values: MessageValues = {};
  for (const [name, value] of Object.entries(message.values))
    values[name] = typeof value === 'string' && !VERBATIM_VALUES.includes(name) ? withPoint(value, wording) : value;
  const translation = wording.translate?.(code, { ...values });
  if (translation !== undefined && typeof translation !== 'string')
    throw new BXCError(
      'INVALID_ARGUMENT',
      `translate must return text, or undefined to keep the English, but for ${code} it returned ${describe(translation)}.`,
    );
  // A compiled template joins its parts with `+`, which would add two numbers that stand side by side.
  const texts = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, String(value)]));
  return { text: translation ?? message.english(texts), code, values };
}

/** Writes a message. A plain string is for text with no words in it, such as `47 + 85`. */
export function textOf(message: Message | string, wording: Wording): string {
  return typeof message === 'string' ? withPoint(message, wording) : sentenceOf(message, wording).text;
}
