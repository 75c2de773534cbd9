// Chooses a multiplication algorithm by the lengths of the factors.
import { MAX_COLUMN_TERMS } from '../../kernel/routines.ts';
import { reaches } from '../../kernel/select.ts';
import { thresholds } from '../../thresholds.ts';
import { addStaggered } from '../add.ts';
import { type Natural, section, ZERO } from '../natural.ts';
import type { Radix } from '../radix.ts';
import { fftMultiplyEach } from './fft.ts';
import { karatsuba } from './karatsuba.ts';
import { multiplyByLimb, schoolbook } from './schoolbook.ts';

/** A factor this many times longer than the other is cut into blocks, which share the short one's transform. */
const BLOCK_RATIO = 4;
/** Shorter blocks cost more in calls than their smaller transforms save. */
const MIN_BLOCK_LIMBS = 1024;

function blocksOf(x: Natural, length: number): Natural[] {
  const blocks: Natural[] = [];
  for (let start = 0; start < x.length; start += length) blocks.push(section(x, start, start + length));
  return blocks;
}

/** Passing the same natural twice squares it, which saves a transform. */
export function multiply(radix: Radix, a: Natural, b: Natural): Natural {
  const long = a.length >= b.length ? a : b;
  const short = a.length >= b.length ? b : a;
  if (short.length <= 1) return short.length === 0 ? ZERO : multiplyByLimb(radix, long, short[0]);
  const length = long.length + short.length;

  if (reaches('fft', short.length)) {
    const blockCount = Math.ceil(long.length / Math.max(BLOCK_RATIO * short.length, MIN_BLOCK_LIMBS));
    const blockLength = Math.ceil(long.length / blockCount);
    const products = fftMultiplyEach(radix, blocksOf(long, blockLength), short);
    // If no single transform can compute the product, Karatsuba's method halves the factors until one can.
    if (!products) return karatsuba(radix, long, short, multiply);
    return blockCount === 1 ? products[0] : addStaggered(radix, products, blockLength, length);
  }
  if (short.length >= Math.max(4, thresholds.karatsuba)) return karatsuba(radix, long, short, multiply);
  if (short.length <= MAX_COLUMN_TERMS) return schoolbook(radix, long, short);
  const rows = blocksOf(short, MAX_COLUMN_TERMS).map((block: Natural) => multiply(radix, long, block));
  return addStaggered(radix, rows, MAX_COLUMN_TERMS, length);
}

/** Multiplies many naturals, of about the factor's length, by one factor that is transformed only once. */
export function multiplyEach(radix: Radix, operands: readonly Natural[], factor: Natural): Natural[] {
  const shared = operands.length > 1 && reaches('fft', factor.length) && fftMultiplyEach(radix, operands, factor);
  return shared || operands.map((operand: Natural): Natural => multiply(radix, operand, factor));
}
