// `explain`: runs a calculation and collects a working for each part of it.
import { BXCError } from '@bxc/arithmetic';
import type { EvaluateOptions } from '@bxc/calculator';
import { solveInDetail } from '@bxc/calculator/equations';
import { type Calculation, runCalculation, startCalculation } from '@bxc/calculator/evaluation';
import { isEquation, isRangeCall, nodesOf, suitsExpressions, withoutComment } from '@bxc/calculator/syntax';
import type { FormatOptions, Note, System } from '@bxc/convert';
import { floatLayoutOf, requireFinite } from '@bxc/convert/floats';
import { NumeralReader, type Reading, zeroBytesNote } from '@bxc/convert/reading';
import { isAuto, prepare, systemFromText } from '@bxc/convert/systems';
import { toBXCNumber } from '@bxc/convert/writing';
import { equationWorking } from '../equations/equation.ts';
import { message } from '../messages/lesson.generated.ts';
import { type Translate, type Wording, wordingOf } from '../messages/message.ts';
import { alphabetOf } from '../paper/alphabet.ts';
import { optional, record, text } from '../paper/check.ts';
import { directWorking } from '../paper/direct.ts';
import type { Explanation, Method } from '../paper/explanation.ts';
import { Lesson } from '../paper/lesson.ts';
import { MAX_OPERATIONS } from '../paper/limits.ts';
import { systemValues } from '../paper/system-values.ts';
import { shorten } from '../paper/wording.ts';
import { checkMethod, unusedMethodNotes } from './method-option.ts';
import { OutputExplainer } from './output-explainer.ts';
import type { Problem, Source } from './problem.ts';
import { takeShortcut } from './shortcuts.ts';
import { baseAfterReading, explainReading, needsReading } from './source-explainer.ts';
import { specialFloat } from './special-float.ts';
import { TracingInterpreter } from './tracing-interpreter.ts';
import { parseTypedDigits, typedPaddedWidth } from './typed-digits.ts';
import { traceInWord } from './word-tracing.ts';

/** The options of `explain`. */
export interface ExplainOptions extends EvaluateOptions {
  /**
   * The paper method to use wherever it applies. An explanation's `methods` lists the choices. The default is each
   * operation's usual method.
   */
  method?: Method;
  /**
   * Reads the text as one numeral in this format, such as `{ bits: 8 }` or `{ system: 'float32' }`. By default the text
   * is an expression.
   */
  source?: FormatOptions & { readonly system?: System };
  /** Translates each sentence, title and label. By default they are in English. */
  translate?: Translate;
}

export function resolveSystem(system: System): System {
  return typeof system === 'string' ? systemFromText(system) : system;
}

type ParsedSource = Source & { readonly reading: Reading; readonly reader: NumeralReader };

/**
 * Reads the text as one numeral, if the options ask for that. A `base` that expressions cannot use, such as
 * `'float32'`, is short for `source: { system: base }`.
 */
function sourceOf(numeral: string, { base = 10, source }: ExplainOptions, notes: Note[]): ParsedSource | undefined {
  const isExpressionBase =
    typeof base === 'number' ? base >= 0 : typeof base !== 'string' || suitsExpressions(prepare(resolveSystem(base)));
  if (source === undefined && isExpressionBase) return undefined;
  const { system: sourceSystem = base, ...format } = source ?? {};
  const namedSystem = resolveSystem(sourceSystem);
  const reader = new NumeralReader(namedSystem, format);
  const reading = reader.readForFloat(numeral);
  const system = isAuto(namedSystem) ? reading.value.radix.base : namedSystem;
  notes.push(...reading.notes);
  return { text: numeral, system, options: format, value: toBXCNumber(reading.value).toBase(10), reading, reader };
}

/** The calculation gets only the source's value, so it cannot see the leading zero bytes of the text. */
function zeroBytesNotes({ text, options, reader }: ParsedSource, { output }: Calculation): Note[] {
  const isPadded = (output.format?.width ?? output.format?.bits ?? options?.bits) !== undefined;
  const note = isPadded ? undefined : zeroBytesNote(text, reader.system, output.system);
  return note ? [note] : [];
}

function calculationOf(expression: string, options: EvaluateOptions, source: ParsedSource | undefined): Calculation {
  const { to } = options;
  const resolvedOptions = typeof to === 'string' && to.includes(':') ? { ...options, to: systemFromText(to) } : options;
  if (!source) return startCalculation(expression, resolvedOptions);
  const base = baseAfterReading(source);
  const calculation = startCalculation('$x', {
    ...resolvedOptions,
    to: resolvedOptions.to ?? 10,
    base,
    variables: { x: source.value },
  });
  const { reading } = source;
  if (reading.irrational || (reading.special && floatLayoutOf(calculation.output.system)))
    calculation.special = reading;
  else requireFinite(reading);
  return calculation;
}

/** Operations whose value does not depend on the base. */
const BASE_INDEPENDENT_OPERATIONS = [
  '+',
  '-',
  '*',
  '/',
  '//',
  '%',
  'mod',
  '^',
  '&',
  '|',
  'xor',
  'negate',
  'sqrt',
  'sum',
];

/**
 * Restarts a calculation in the base that all its numerals are marked with, if that is safe. So 461₈ − 267₈ is worked
 * in base 8, and only its result is converted.
 */
function inSharedBase(
  { sharedBase, expression, output, word }: Calculation,
  options: EvaluateOptions,
): Calculation | undefined {
  if (sharedBase === undefined || word) return undefined;
  const nodes = nodesOf(expression);
  if (
    nodes.some(
      ({ kind, text }) => kind === 'variable' || (kind === 'operation' && !BASE_INDEPENDENT_OPERATIONS.includes(text)),
    )
  )
    return undefined;
  const shared = startCalculation(expression.source, { ...options, base: sharedBase, to: output.to });
  // The same text may split into different tokens in another base, so the two parses are compared.
  const { reader } = shared.expression.numerals;
  const sharedNodes = nodesOf(shared.expression);
  const parsesAlike =
    nodes.length === sharedNodes.length &&
    nodes.every(
      ({ kind, text }, index) => text === sharedNodes[index].text && (kind !== 'numeral' || reader.reads(text)),
    );
  return parsesAlike ? shared : undefined;
}

/**
 * Returns the explanation, and the details that are needed to make an exercise of it. `workingsWording` replaces the
 * options' own, and does not apply to the answer.
 */
export function explainInDetail(
  expression: string,
  explainOptions: ExplainOptions,
  workingsWording?: Wording,
): { explanation: Explanation & { notes: Note[] }; problem: Problem } {
  if (typeof explainOptions !== 'object' || explainOptions === null)
    throw new BXCError('INVALID_ARGUMENT', 'The options must be an object, such as { base: 16 }.');
  text(expression, 'The expression');
  optional(record({}, 'an object such as { bits: 8 }'))(explainOptions.source, 'source');
  const { method, source: _, translate: __, ...options } = explainOptions;
  const lesson = new Lesson(checkMethod(method), workingsWording ?? wordingOf(explainOptions));
  const notes: Note[] = [];
  const source = sourceOf(expression, explainOptions, notes);
  const original = calculationOf(expression, options, source);
  const calculation = inSharedBase(original, options) ?? original;
  const { wording } = lesson;
  const { base, output, operations, word } = calculation;
  const special = calculation.special?.special;
  if (source && !calculation.special && needsReading(source)) explainReading(lesson, source);

  const isShort = operations <= MAX_OPERATIONS;
  const hasRange = isShort && nodesOf(calculation.expression).some(isRangeCall);
  const isTraced = isShort && !hasRange && !calculation.special;
  const tracer = new TracingInterpreter(calculation, lesson);
  let performed: Problem['performed'] = isTraced ? tracer.performed : undefined;
  if (!isTraced) runCalculation(calculation);
  else if (word) performed = traceInWord(calculation, word, lesson);
  else calculation.run(tracer);
  const result = calculation.result();
  const { text: answer, exact } = result;
  if (calculation.customText !== undefined || hasRange) {
    if (isTraced) lesson.remove(lesson.workings[lesson.workings.length - 1]);
    // An expression with a target names its own base, and so is a conversion.
    const title = output.workingBase === base ? { calculation: shorten(expression) } : shorten(expression);
    lesson.add(directWorking(title, output.workingBase, shorten(answer), exact, undefined, wording));
  } else if (isTraced) {
    if (!takeShortcut(lesson, { calculation, performed, source }, result))
      new OutputExplainer(calculation, lesson, result, tracer.lastValue).explain();
  } else if (special) lesson.add(specialFloat(special, output.system, answer, wording));
  else if (calculation.special) {
    const title = message('output.title', systemValues(output.system));
    const sentence = message('output.irrational', { formatted: shorten(answer) });
    lesson.add(directWorking(title, output.workingBase, shorten(answer), false, sentence, wording));
  } else {
    const title = { calculation: message('expression.title') };
    const sentence = message('expression.too-many-operations', { limit: MAX_OPERATIONS, formatted: shorten(answer) });
    lesson.add(directWorking(title, output.workingBase, shorten(answer), exact, sentence, wording));
  }

  const { workings } = lesson;
  const methods = [...lesson.offered];
  notes.push(...(calculation === original ? result : runCalculation(original).result()).notes);
  if (source) notes.push(...zeroBytesNotes(source, calculation));
  notes.push(...unusedMethodNotes(lesson));
  const { base: to, standard, name } = output.system;
  const explanation = {
    expression,
    base,
    to,
    ...(!standard && { system: name }),
    ...(wording.point && { point: wording.point }),
    workings,
    answer,
    exact,
    notes,
    methods,
  };
  return {
    explanation,
    problem: {
      calculation,
      performed,
      source,
      loneNumeral: tracer.lastValue?.loneNumeral,
      width: typedPaddedWidth(
        source ? parseTypedDigits(expression, base, alphabetOf(prepare(source.system))) : tracer.lastValue?.typed,
      ),
    },
  };
}

/**
 * Works out an expression or an equation as on paper, and returns the steps as plain data. The answer is in the base of
 * the expression, unless `to` names another.
 *
 * @param options The options of `evaluate`, and also `method`, `source` and `translate`.
 * @throws {BXCError} `INVALID_ARGUMENT` if an option or the method is invalid, `SYNTAX` if the expression is malformed,
 * and any other error that `evaluate` or `solve` throws for it, such as `DIVISION_BY_ZERO`.
 * @example
 * const { answer, workings } = explain('34 + 23', { base: 5 });
 * answer; // → 112
 * workings[0].steps[1].text; // → 4 + 3 = 12 (7 in decimal): write 2 and carry 1.
 * explain('1 / 0'); // → throws DIVISION_BY_ZERO
 */
export function explain(expression: string, options: ExplainOptions = {}): Explanation & { notes: Note[] } {
  if (!isEquation(expression) || options?.source !== undefined) return explainInDetail(expression, options).explanation;
  checkMethod(options?.method);
  const solved = solveInDetail(expression, options);
  const workings = [equationWorking(withoutComment(expression).trim(), solved, wordingOf(options))];
  return {
    expression,
    base: solved.base,
    to: 10,
    workings,
    answer: workings[0].result,
    exact: true,
    notes: [],
    methods: [],
  };
}
