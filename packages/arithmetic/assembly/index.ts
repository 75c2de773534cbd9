// The hot loops, in AssemblyScript. src/kernel/routines.ts states what each one does.
// They are written as `do … while`, because V8 moves the constants of any other kind of loop inside it.
export { bitwise } from './bits';
export { addPoints, carry, ripple, sumLimbs } from './carry';
export { fold, unfold } from './fold';
export { bindThread } from './layout';
export { lehmer, loadPair, unloadLane } from './lehmer';
export { divide } from './long-division';
export { dividedProduct, montgomeryProduct } from './modular';
export { addMultiple, multiplyByLimb } from './one-limb';
export { sumRows } from './rebase';
export { schoolbook } from './schoolbook';
export { sumRuns } from './series';
export { divideByLimb, remainderByLimb } from './short-division';
export { split } from './split';
export { add, copy, subtract } from './sums';
export { decodeDigits, lookUpDigits, packDigits, writeDigits } from './text';
export { convolve, forward, forwardSlice, inverseSlice } from './transform';
