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
  | 'NOT_DIVIDED';

/** The feedback for each mistake. No message contains a digit, so none can reveal an answer. */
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
  DIGIT_IN_DECIMAL: "A digit's value was written in decimal. From ten up, a digit is one letter.",
  KEPT_CARRY: 'The carry that comes out at the left was kept there. It is not a digit of the difference.',
  LOST_END_CARRY: 'With the reduced complement, the carry from the left is added at the right.',
  NOT_NORMALISED: 'That has the right value, but is not normalised. The first two bits of the mantissa must differ.',
  WRONG_EXPONENT: 'The mantissa is right. The exponent goes down as its bits move left, and up as they move right.',
  UNALIGNED_EXPONENTS: 'The mantissas were added as they stand. Make the exponents the same first.',
  WRONG_OVERFLOW_RULE:
    "Unsigned numbers overflow when a carry leaves the top bit. In two's complement, it is when the sign comes out wrong.",
  NO_EXCESS: 'That treats the code as BCD. Each group holds three more than its digit.',
  ADDED_EVERY_LETTER: 'You added every letter. A smaller letter before a larger one is taken away.',
  FOUR_IN_A_ROW: 'No letter stands four times in a row. Write a four or a nine as a pair that subtracts.',
  SWAPPED_PAIR: 'In a pair that subtracts, the smaller letter comes first.',
  MISSED_HIGHER_POWERS:
    "Each multiple was counted once. Those of the prime's square, cube and so on give more factors.",
  MISSED_REPEATED_PRIME: 'A prime divides the base more than once, so each zero takes more than one of it.',
  WRONG_PRIME: 'You counted a prime that is left over. The one that runs out first decides.',
  WRONG_CASE: 'Capitals and small letters have different codes.',
  OFF_BY_ONE: 'Each character is one place out. The first letter or figure has the given code itself.',
  FIGURE_AS_VALUE: 'A figure in a text is a character too, and its code is not its value.',
  COUNT_FOR_LARGEST: 'Zero is a value too, so the number of values is one more than the largest.',
  MULTIPLIED_FOR_POWER: 'You doubled the number of bits. Each bit doubles the number of patterns.',
  TOO_FEW_BITS: 'That many bits give too few patterns. Go up to a power of two that is enough.',
  VALUES_FOR_BITS: 'You multiplied by the number of colours. Find the bits that they need first.',
  BITS_FOR_BYTES: 'Bits were counted as bytes. A byte is eight bits.',
  WRONG_KILOBYTE: 'You used the other size of kilobyte. The question says which to take.',
  BASE_TOO_SMALL: 'You kept a root that cannot be the base. A base is greater than every digit.',
  DIGIT_OUT_OF_RANGE: 'You kept a root that cannot be the digit. A digit is less than its base, and is not negative.',
  NOT_DIVIDED: 'That is a multiple of the unknown. Divide to find the unknown itself.',
  WRONG_UNIT: 'That is the size in a smaller unit than the one that is asked for.',
};

/** A common mistake, with the wrong answer that it leads to in one exercise. */
export interface Slip {
  mistake: Mistake;
  answer: string;
}
