// The syntax tree, and the tables of operators and functions. Not public.
export { readBcLine } from '../habits/bc.ts';
export { isEquation, withoutComment } from '../syntax/equation-sign.ts';
export { FUNCTION_NAMES, FUNCTIONS, type FunctionEntry, isFunctionName } from '../syntax/functions.ts';
export { isBlank } from '../syntax/lexer.ts';
export { checkInputSystem, suitsExpressions } from '../syntax/numerals.ts';
export type { Operation } from '../syntax/operations.ts';
export { findPrecisionPhrase, type PrecisionPhrase } from '../syntax/precision-phrase.ts';
export { setHeapSize } from '../syntax/size-limit.ts';
export { isListCall, isRangeCall, type Node, nodesOf } from '../syntax/tree.ts';
