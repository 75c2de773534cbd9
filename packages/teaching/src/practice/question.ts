// Writes the question and the hint of an exercise.
import { BXCNumber } from '@bxc/arithmetic';
import { floatLayoutOf } from '@bxc/convert/floats';
import { type PreparedSystem, prepare } from '@bxc/convert/systems';
import { givenLayout, type Problem } from '../lesson/problem.ts';
import { layoutOf, type WordLayout } from '../machine/word-layouts.ts';
import { message as hintMessage } from '../messages/hints.generated.ts';
import type { Message } from '../messages/message.ts';
import { message } from '../messages/questions.generated.ts';
import type { Explanation, Method } from '../paper/explanation.ts';

/** The systems that a question describes in words. Any other is called by its name. */
const DESCRIBED_SYSTEMS: readonly string[] = ['bcd', 'gray', 'excess3', 'roman', 'balancedTernary', 'factoradic'];

/** The values with which a message describes a system. */
type SystemValues = {
  /** The selector key for the kind of system. */
  kind: string;
  /** The system's identifier, such as `float32`. It is empty for a plain base. */
  system: string;
  base: number;
  mantissaBits: number;
  exponentBits: number;
};

function systemKind(system: PreparedSystem): string {
  const { name, base } = system;
  const float = floatLayoutOf(system);
  if (float) return float.bias === undefined ? 'exam' : /e\dm\d|80$|x87/.test(name) ? 'float' : 'ieee';
  if (name === `base ${base}`) return base === 10 ? 'decimal' : 'base';
  return DESCRIBED_SYSTEMS.includes(name) ? name : 'other';
}

function systemValues(system: PreparedSystem): SystemValues {
  const kind = systemKind(system);
  const [mantissa, exponent] = (kind === 'exam' && floatLayoutOf(system)?.fields) || [];
  return {
    kind,
    system: kind === 'base' || kind === 'decimal' ? '' : system.name,
    base: system.base,
    mantissaBits: mantissa?.size ?? 0,
    exponentBits: exponent?.size ?? 0,
  };
}

/** Returns a sentence that names a system or, if there is a layout, a word of bits. */
function sentenceNaming(
  sentence: 'write' | 'given' | 'write-it' | 'give-answer',
  expression: string,
  system: PreparedSystem,
  layout: WordLayout | undefined,
): Message {
  if (layout && system.standard) {
    const values = { expression, ...layout, base: `${system.base}` };
    return message(`question.${sentence}-in-word`, values);
  }
  const values = { expression, ...systemValues(system) };
  return message(`question.${sentence}-in-system`, values);
}

function calculationSentence(
  expression: string,
  { base, word }: Problem['calculation'],
  system: PreparedSystem,
): Message {
  if (!word)
    return base === 10
      ? message('question.work-out', { expression })
      : message('question.work-out-in-system', { expression, ...systemValues(system) });
  const values = { expression, sign: word.signed ? 'twos' : 'unsigned', bits: word.bits };
  return base === 10
    ? message('question.work-out-in-word', values)
    : message('question.work-out-in-system-and-word', { ...values, ...systemValues(system) });
}

/** Returns the sentence that asks for a method, unless the method is the usual one for its task. */
function methodInstruction(method: Method | undefined, { base, word }: Problem['calculation']): Message[] {
  switch (method) {
    case 'complement':
      return word ? [] : [message('question.use-complement', { base: `${base}` })];
    case 'reduced-complement':
      return word ? [] : [message('question.use-reduced-complement', { base: `${base}`, topDigit: base - 1 })];
    case 'lattice':
    case 'karatsuba':
    case 'headings':
    case 'doubling':
    case 'subtracting-powers':
      return [message(`question.use-${method}`)];
    default:
      return [];
  }
}

const PRINTED_OPERATORS: Readonly<Record<string, string>> = {
  ' * ': ' × ',
  ' / ': ' ÷ ',
  ' - ': ' − ',
  ' & ': ' AND ',
  ' | ': ' OR ',
  ' xor ': ' XOR ',
};

/** Returns the sentences of the question that asks for an expression. */
export function questionOf(
  expression: string,
  problem: Problem,
  method: Method | undefined,
  hasRemainder: boolean,
): Message[] {
  const { calculation, performed, source, loneNumeral: loneValue } = problem;
  const { output, word, base } = calculation;
  // The question names the bases in its own words. `hex(x)` is also stored as a clause, but has no keyword.
  const { scope, target } = calculation.expression;
  const clause = [scope, target].find((each) => each && each.namePosition > each.position);
  const text = expression
    .slice(0, clause?.position)
    .replace(/\s+to\s+(?:base\s+)?[-−]?\w[\w:./-]*\s*$/i, '')
    .trim()
    .replace(/ (?:[*/&|-]|xor) /g, (sign) => PRINTED_OPERATORS[sign]);
  const { precision, system } = output;
  const from = source
    ? prepare(source.system)
    : loneValue && loneValue.base !== base
      ? prepare(loneValue.base)
      : calculation.system;
  const layout = layoutOf(output.format);
  const targetLayout: WordLayout | undefined =
    layout && word && !word.signed ? { ...layout, sign: 'unsigned' } : layout;
  const sentences: Message[] = [];
  const isSameSystem = system.name === from.name;
  if (performed?.length === 0 && !(output.format?.fraction && isSameSystem)) {
    const sourceLayout = givenLayout(problem);
    const isPlainDecimal = from.standard && from.base === 10 && !sourceLayout;
    if (!isPlainDecimal) sentences.push(sentenceNaming('given', text.replace(/ base \w+$/, ''), from, sourceLayout));
    sentences.push(sentenceNaming(isPlainDecimal ? 'write' : 'write-it', text, system, targetLayout));
  } else {
    const calculationText = hasRemainder ? text.split(';')[0].replace(/\s*(?:\/\/|%)\s*/, ' ÷ ') : text;
    sentences.push(calculationSentence(calculationText, calculation, from));
    if (!isSameSystem) sentences.push(sentenceNaming('give-answer', text, system, targetLayout));
  }
  if (output.format?.width !== undefined) sentences.push(message('question.pad', { width: output.format.width }));
  if (hasRemainder) sentences.push(message('question.remainder'));
  if (output.format?.fraction) sentences.push(message('question.as-fraction'));
  // An infinity, a NaN or an irrational source is never calculated with, so it has no `answer`.
  const isInexact = calculation.special ? !calculation.special.special : !(calculation.answer instanceof BXCNumber);
  const isRounded = (precision.isAsked || isInexact) && calculation.customText === undefined;
  if (isRounded && system.codec?.rounds !== 'always') {
    const code = precision.significant ? 'question.round-to-significant' : 'question.round-to-places';
    sentences.push(message(code, { count: precision.digits, rule: precision.rounding }));
  }
  return [...sentences, ...methodInstruction(method, calculation)];
}

/**
 * Returns the hint for the main working. A change of base is usually only a preparation, so it counts as the main
 * working only if there is no other.
 */
export function hintOf({ workings }: Explanation): Message {
  const isMinor = (method: Method): boolean => /^(?:direct|regrouping|place-values|repeated-)/.test(method);
  const main =
    workings.filter(({ method }) => !isMinor(method)).pop() ?? workings.find(({ method }) => method !== 'direct');
  return hintMessage(`hint.${main?.method ?? 'direct'}`);
}
