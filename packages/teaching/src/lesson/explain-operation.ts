// `explainOperation`: the working for one operation. It must not import the expression parser or the numeral systems.
import { BXCError, BXCNumber, type BXCValue } from '@bxc/arithmetic';
import { describe } from '@bxc/arithmetic/errors';
import { checkPrecision } from '@bxc/arithmetic/limits';
import type { Note } from '@bxc/convert';
import { roundingReason } from '../bases/rounding.ts';
import { message } from '../messages/lesson.generated.ts';
import { sentenceOf, type Translate, type Wording, withPoint, wordingOf } from '../messages/message.ts';
import { mustBe, record } from '../paper/check.ts';
import { directWorking, tooLongWorking } from '../paper/direct.ts';
import type { Explanation, Method, Working } from '../paper/explanation.ts';
import { Lesson } from '../paper/lesson.ts';
import { fitsOnPaper, MAX_PAPER_DIGITS } from '../paper/limits.ts';
import { Sheet } from '../paper/sheet.ts';
import { systemValues } from '../paper/system-values.ts';
import { bracket, formatNumber, infix, shorten } from '../paper/wording.ts';
import { checkMethod, unusedMethodNotes } from './method-option.ts';
import { paperMethod } from './operation.ts';

/** The options of `explainOperation`. */
export interface ExplainOperationOptions {
  /** The paper method to use, if it applies. The explanation's `methods` lists the choices. */
  method?: Method;
  /** Rounds the answer to this many places, with a half going away from zero. By default the answer is exact. */
  places?: number;
  /** Translates each sentence, title and label. By default they are in English. */
  translate?: Translate;
  /** `point` is the radix point of the answer, the sentences and the grids. The default is `'.'`. */
  format?: { readonly point?: string };
}

const OPERATIONS = { '+': 'add', '-': 'subtract', '*': 'multiply', '/': 'divide' } as const;
const OPTION_NAMES = ['method', 'places', 'translate', 'format'];

/** Refuses the options that only `explain` has, since ignoring one such as `base` would give a misleading answer. */
function checkOptions(options: ExplainOperationOptions): void {
  record({}, 'an object such as { places: 2 }')(options, 'The options');
  const { format = {}, places = 0 } = options;
  record({}, "an object such as { point: ',' }")(format, 'format');
  mustBe('a whole number of at least 0', () => Number.isInteger(places) && places >= 0)(places, 'places');
  const unknown =
    Object.keys(options).find((name) => !OPTION_NAMES.includes(name)) ??
    Object.keys(format)
      .filter((name) => name !== 'point')
      .map((name) => `format.${name}`)[0];
  if (unknown !== undefined)
    throw new BXCError(
      'INVALID_ARGUMENT',
      `explainOperation has no option ${describe(unknown)}. It takes method, places, translate and format.point, and works in the base of x.`,
    );
}

function roundingWorking(value: BXCNumber, places: number, wording: Wording): Working {
  const values = { digits: places, ...systemValues({ base: value.base }) };
  const result = withPoint(shorten(value.toFixed(places)), wording);
  const sentence = message('round.places', { ...values, formatted: result });
  const working = directWorking(message('round.places-title', values), value.base, result, false, sentence, wording);
  if (places > MAX_PAPER_DIGITS || !fitsOnPaper(value)) return working;
  const reason = roundingReason(value, places, checkPrecision({ places }).rounding);
  return { ...working, steps: [{ ...sentenceOf(reason, wording), cells: [] }, ...working.steps] };
}

/**
 * Works out one sum, difference, product or quotient as on paper, in the base of `x`. It adds much less to a bundle
 * than `explain`, because it reads no expressions.
 *
 * @param y Text is read in the base of `x`, and any other value is converted to that base.
 * @throws {BXCError} `INVALID_ARGUMENT` if the operator or an option is invalid, `DIVISION_BY_ZERO`, and any error that
 * `BXCNumber.from` throws for `x` or `y`.
 * @example
 * explainOperation('+', BXCNumber.from('34', 5), '23').answer; // → 112
 * explainOperation('*', 47, 85, { method: 'lattice' }).workings[0].method; // → lattice
 */
export function explainOperation(
  operator: '+' | '-' | '*' | '/',
  x: BXCValue,
  y: BXCValue,
  options: ExplainOperationOptions = {},
): Explanation & { notes: Note[] } {
  mustBe("'+', '-', '*' or '/'", (name) => typeof name === 'string' && Object.hasOwn(OPERATIONS, name))(
    operator,
    'The operator',
  );
  checkOptions(options);
  const { places } = options;
  const wording = wordingOf(options);
  const lesson = new Lesson(checkMethod(options.method), wording);
  const left = BXCNumber.from(x);
  const { base } = left;
  const operands = [left, BXCNumber.from(y, base)];
  const value = left[OPERATIONS[operator]](operands[1]);
  const answer = places === undefined ? value.toString() : value.toFixed(places);
  const exact = places === undefined || value.round({ places }).equals(value);

  const title = { calculation: infix(operator, operands.map(formatNumber)) };
  const method = paperMethod(lesson, operator, operands, false);
  if (!method) lesson.add(directWorking(title, base, formatNumber(value), true, undefined, wording));
  else if (!fitsOnPaper(...operands)) lesson.add(tooLongWorking(title, value, undefined, wording));
  else lesson.add(method(new Sheet(title, base, { wording }), (places ?? Number.POSITIVE_INFINITY) + 1));
  if (!exact) lesson.add(roundingWorking(value, places, wording));

  return {
    expression: operands.map((operand) => bracket(operand.toString())).join(` ${operator} `),
    base,
    to: base,
    ...(wording.point && { point: wording.point }),
    workings: lesson.workings,
    answer: withPoint(answer, wording),
    exact,
    notes: unusedMethodNotes(lesson),
    methods: [...lesson.offered],
  };
}
