import type { Message } from '../../messages/message.ts';
import { type Code, message } from '../../messages/slips.generated.ts';

/** The common mistakes that `mark` can recognise. */
export type Mistake =
  | 'WRONG_BASE'
  | 'LEFT_IN_DECIMAL'
  | 'NO_CARRY'
  | 'WHOLE_TOTALS'
  | 'LOST_LAST_CARRY'
  | 'UNALIGNED_POINTS'
  | 'SMALLER_FROM_LARGER'
  | 'FORGOTTEN_BORROW'
  | 'BORROWED_TEN'
  | 'UNSHIFTED_ROW'
  | 'MISPLACED_POINT'
  | 'MISSING_ZERO'
  | 'MISSED_REPEAT'
  | 'NOT_ROUNDED'
  | 'WRONG_SIGN'
  | 'WRONG_OPERATION'
  | 'WRONG_DIRECTION'
  | 'WRONG_FILL'
  | 'REVERSED_DIGITS'
  | 'PLACES_FROM_ONE'
  | 'GROUPED_FROM_LEFT'
  | 'UNPADDED_GROUPS'
  | 'MISSED_ADD_ONE'
  | 'SIGN_AND_MAGNITUDE'
  | 'READ_AS_UNSIGNED'
  | 'NO_BIAS'
  | 'KEPT_HIDDEN_BIT'
  | 'PLAIN_BINARY'
  | 'WRONG_WIDTH'
  | 'WRONG_FORM'
  | 'DIGIT_IN_DECIMAL'
  | 'KEPT_CARRY'
  | 'LOST_END_CARRY'
  | 'NOT_NORMALISED'
  | 'WRONG_EXPONENT'
  | 'UNALIGNED_EXPONENTS'
  | 'WRONG_OVERFLOW_RULE'
  | 'NO_EXCESS'
  | 'ADDED_EVERY_LETTER'
  | 'FOUR_IN_A_ROW'
  | 'SWAPPED_PAIR'
  | 'MISSED_HIGHER_POWERS'
  | 'MISSED_REPEATED_PRIME'
  | 'WRONG_PRIME'
  | 'WRONG_CASE'
  | 'OFF_BY_ONE'
  | 'FIGURE_AS_VALUE'
  | 'COUNT_FOR_LARGEST'
  | 'MULTIPLIED_FOR_POWER'
  | 'TOO_FEW_BITS'
  | 'VALUES_FOR_BITS'
  | 'BITS_FOR_BYTES'
  | 'WRONG_KILOBYTE'
  | 'WRONG_UNIT'
  | 'BASE_TOO_SMALL'
  | 'DIGIT_OUT_OF_RANGE'
  | 'NOT_DIVIDED'
  | 'MISSED_ONE_CARRY'
  | 'MISSED_ONE_BORROW'
  | 'ONE_WRONG_DIGIT';

/** The codes with a third part say where a slip is, and need values. */
type PlainCode = Exclude<Code, `slip.${string}.${string}`>;

const MESSAGE_CODES: Readonly<Record<Mistake, PlainCode>> = {
  WRONG_BASE: 'slip.wrong-base',
  LEFT_IN_DECIMAL: 'slip.left-in-decimal',
  NO_CARRY: 'slip.no-carry',
  WHOLE_TOTALS: 'slip.whole-totals',
  LOST_LAST_CARRY: 'slip.lost-last-carry',
  UNALIGNED_POINTS: 'slip.unaligned-points',
  SMALLER_FROM_LARGER: 'slip.smaller-from-larger',
  FORGOTTEN_BORROW: 'slip.forgotten-borrow',
  BORROWED_TEN: 'slip.borrowed-ten',
  UNSHIFTED_ROW: 'slip.unshifted-row',
  MISPLACED_POINT: 'slip.misplaced-point',
  MISSING_ZERO: 'slip.missing-zero',
  MISSED_REPEAT: 'slip.missed-repeat',
  NOT_ROUNDED: 'slip.not-rounded',
  WRONG_SIGN: 'slip.wrong-sign',
  WRONG_OPERATION: 'slip.wrong-operation',
  WRONG_DIRECTION: 'slip.wrong-direction',
  WRONG_FILL: 'slip.wrong-fill',
  REVERSED_DIGITS: 'slip.reversed-digits',
  PLACES_FROM_ONE: 'slip.places-from-one',
  GROUPED_FROM_LEFT: 'slip.grouped-from-left',
  UNPADDED_GROUPS: 'slip.unpadded-groups',
  MISSED_ADD_ONE: 'slip.missed-add-one',
  SIGN_AND_MAGNITUDE: 'slip.sign-and-magnitude',
  READ_AS_UNSIGNED: 'slip.read-as-unsigned',
  NO_BIAS: 'slip.no-bias',
  KEPT_HIDDEN_BIT: 'slip.kept-hidden-bit',
  PLAIN_BINARY: 'slip.plain-binary',
  WRONG_WIDTH: 'slip.wrong-width',
  WRONG_FORM: 'slip.wrong-form',
  DIGIT_IN_DECIMAL: 'slip.digit-in-decimal',
  KEPT_CARRY: 'slip.kept-carry',
  LOST_END_CARRY: 'slip.lost-end-carry',
  NOT_NORMALISED: 'slip.not-normalised',
  WRONG_EXPONENT: 'slip.wrong-exponent',
  UNALIGNED_EXPONENTS: 'slip.unaligned-exponents',
  WRONG_OVERFLOW_RULE: 'slip.wrong-overflow-rule',
  NO_EXCESS: 'slip.no-excess',
  ADDED_EVERY_LETTER: 'slip.added-every-letter',
  FOUR_IN_A_ROW: 'slip.four-in-a-row',
  SWAPPED_PAIR: 'slip.swapped-pair',
  MISSED_HIGHER_POWERS: 'slip.missed-higher-powers',
  MISSED_REPEATED_PRIME: 'slip.missed-repeated-prime',
  WRONG_PRIME: 'slip.wrong-prime',
  WRONG_CASE: 'slip.wrong-case',
  OFF_BY_ONE: 'slip.off-by-one',
  FIGURE_AS_VALUE: 'slip.figure-as-value',
  COUNT_FOR_LARGEST: 'slip.count-for-largest',
  MULTIPLIED_FOR_POWER: 'slip.multiplied-for-power',
  TOO_FEW_BITS: 'slip.too-few-bits',
  VALUES_FOR_BITS: 'slip.values-for-bits',
  BITS_FOR_BYTES: 'slip.bits-for-bytes',
  WRONG_KILOBYTE: 'slip.wrong-kilobyte',
  BASE_TOO_SMALL: 'slip.base-too-small',
  DIGIT_OUT_OF_RANGE: 'slip.digit-out-of-range',
  NOT_DIVIDED: 'slip.not-divided',
  WRONG_UNIT: 'slip.wrong-unit',
  MISSED_ONE_CARRY: 'slip.missed-one-carry',
  MISSED_ONE_BORROW: 'slip.missed-one-borrow',
  ONE_WRONG_DIGIT: 'slip.one-wrong-digit',
};

export function isMistake(name: unknown): name is Mistake {
  return typeof name === 'string' && Object.hasOwn(MESSAGE_CODES, name);
}

/** Returns the feedback for a mistake. None of these messages contains a digit, so none can reveal an answer. */
export function slipMessage(mistake: Mistake): Message {
  return message(MESSAGE_CODES[mistake]);
}

/** A common mistake, with the wrong answer that it leads to in one exercise. */
export interface Slip {
  mistake: Mistake;
  answer: string;
}
