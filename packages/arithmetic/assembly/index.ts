// The hot loops, in AssemblyScript. src/kernel/routines.ts states what each one does.
export { bitwise } from './bits';
export { carry, sumLimbs } from './carry';
export { fold, unfold } from './fold';
export { lehmer, loadPair, unloadLane } from './lehmer';
export { divide } from './long-division';
export { dividedProduct, montgomeryProduct } from './modular';
export { multiplyByLimb } from './one-limb';
export { sumRows } from './rebase';
export { schoolbook } from './schoolbook';
export { divideByLimb, remainderByLimb } from './short-division';
export { split } from './split';
export { add, subtract } from './sums';
export { decodeDigits, lookUpDigits, packDigits, writeDigits } from './text';
export { convolve, forward } from './transform';
