/** The slips that `mark` can name. */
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
  | 'WRONG_FORM';

/** None has a figure in it, so that none can give an answer away. */
export const MESSAGES: Readonly<Record<Mistake, string>> = {
  WRONG_BASE: 'You worked in decimal. Here the digits run out, and a place fills up, at the base of the question.',
  LEFT_IN_DECIMAL: 'That is the value in decimal. Write it in the base that is asked for.',
  NO_CARRY: 'A carry was left out. When a column fills up, what it carries joins the next column.',
  WHOLE_TOTALS: 'A column holds one digit. Write the last digit of its total, and carry the rest.',
  LOST_LAST_CARRY: 'The last carry is missing. It makes a new digit at the front.',
  UNALIGNED_POINTS: 'The last digits were put in line. Put the points in line instead.',
  SMALLER_FROM_LARGER: 'You took the smaller digit from the larger. Where the top digit is smaller, borrow first.',
  FORGOTTEN_BORROW: 'You borrowed, but the digit that lent must then go down by one.',
  BORROWED_TEN: 'You borrowed ten. A borrow is worth the base.',
  UNSHIFTED_ROW: 'The rows were not moved left. Each row starts under the digit that you multiply by.',
  MISPLACED_POINT: 'The digits are right, but the point is not. Count the places again.',
  MISSING_ZERO: 'A zero is missing. Every place gets a digit, even where nothing goes into it.',
  MISSED_REPEAT: 'These digits go on for ever. Put the block that repeats in round brackets.',
  NOT_ROUNDED: 'You cut the digits off. Look at what comes next, and round.',
  WRONG_SIGN: 'The size is right, but the sign is not.',
  WRONG_OPERATION: 'That is the result of another operation. Look at the question again.',
  WRONG_DIRECTION: 'The digits went the wrong way.',
  WRONG_FILL:
    'Look at what fills the empty places. An arithmetic shift copies the sign bit, and a logical one brings in zeros.',
  REVERSED_DIGITS: 'The digits were taken in the wrong order. The units are at the right.',
  PLACES_FROM_ONE: 'Every place was counted once too high. The last place is the units.',
  GROUPED_FROM_LEFT: 'The groups were made from the left. Start at the point, or at the right.',
  UNPADDED_GROUPS: 'Every group needs its full number of digits, with its zeros.',
  MISSED_ADD_ONE: 'You took the complement of each digit, but did not then add one.',
  SIGN_AND_MAGNITUDE: "That is sign and magnitude. In two's complement the other bits change too.",
  READ_AS_UNSIGNED: 'You read the bits as unsigned. Here the top bit counts as negative.',
  NO_BIAS: 'The exponent is stored with its bias added.',
  KEPT_HIDDEN_BIT: 'The digit before the point is not stored. The fraction starts after it.',
  PLAIN_BINARY: 'That treats the code as plain binary.',
  WRONG_WIDTH: 'Count the digits. The answer fills the word exactly, with no more and no fewer.',
  WRONG_FORM: 'That has the right value, but is not in the form that the question asks for.',
};

/** An answer that a known slip leads to. */
export interface Slip {
  mistake: Mistake;
  answer: string;
}
