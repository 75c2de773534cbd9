// The algorithms on bare arrays of digits, so that a benchmark times no reading or printing. Not public.
export { TEXTBOOK, type TextbookAlgorithm } from '../catalogue.ts';
export { newCounts, type OperationCounts } from '../counts.ts';
export { compare, type Digits, digitsFromText, digitsToText, shift } from '../digits.ts';
export { estimateOperations, MAX_OPERAND_DIGITS, MAX_OPERATIONS } from '../estimate.ts';
