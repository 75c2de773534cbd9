// Change of base by divide and conquer. A number equals its high half times a power of the old limb size, plus its low
// half. So short pieces are converted separately, and adjacent pieces are then joined level by level. The power is held
// in the new base and squared for each level.
import { MAX_COLUMN_TERMS } from '../kernel/routines.ts';
import { simdWorkspace } from '../kernel/select.ts';
import { allocateLimbs } from '../memory.ts';
import { thresholds } from '../thresholds.ts';
import { add } from './add.ts';
import { multiply, multiplyEach } from './multiply/index.ts';
import { copyOf, fromSafeInteger, type Natural, trimmed } from './natural.ts';
import { power } from './power.ts';
import { rebaseByTable } from './power-table.ts';
import type { Radix } from './radix.ts';
import { regroupInto } from './regroup.ts';

const MAX_CACHED_POWER_LISTS = 16;
const MAX_CACHED_POWER_LIMBS = 4096;
/** For two radixes and a piece length n: from.limb^n, ^2n, ^4n … in the target radix. */
const powerCache: Map<string, Natural[]> = new Map();
let hornerLimbs: Int32Array = new Int32Array(0);

/** Returns x in another radix. The result is built up in the target radix, so no division is needed. */
export function rebase(x: Natural, from: Radix, to: Radix): Natural {
  if (from.limb === to.limb || x.length === 0) return x;
  if (from.root === to.root) return regroup(x, from, to);
  const isShort = x.length < thresholds.rebaseTable && x.length < thresholds.rebase;
  return isShort ? horner(x, 0, x.length, from, to) : rebaseInPieces(x, from, to);
}

function rebaseInPieces(x: Natural, from: Radix, to: Radix): Natural {
  const workspace = x.length >= thresholds.rebaseTable ? simdWorkspace() : undefined;
  const longestPiece = Math.max(
    1,
    (workspace ? Math.min(thresholds.simdRebase, MAX_COLUMN_TERMS) : thresholds.rebase) - 1,
  );
  const piece = (start: number, end: number): Natural =>
    workspace ? rebaseByTable(workspace, x, start, end, from, to) : horner(x, start, end, from, to);
  if (x.length <= longestPiece) return piece(0, x.length);

  // The length is halved until it fits, so the pieces pair up evenly and each product has factors of similar length.
  let pieceLength = x.length;
  while (pieceLength > longestPiece) pieceLength = Math.ceil(pieceLength / 2);
  let pieces: Natural[] = [];
  for (let start = 0; start < x.length; start += pieceLength) {
    pieces.push(piece(start, Math.min(x.length, start + pieceLength)));
  }
  const powers = cachedPowers(from, to, pieceLength);
  for (let level = 0, scale = powers[0]; pieces.length > 1; level++) {
    if (level > 0) scale = powers[level] ?? multiply(to, scale, scale);
    if (scale.length <= MAX_CACHED_POWER_LIMBS) powers[level] = scale;
    pieces = joinPairs(to, pieces, scale);
  }
  return pieces[0];
}

function joinPairs(radix: Radix, pieces: readonly Natural[], scale: Natural): Natural[] {
  const highs = pieces.filter((_: Natural, index: number): boolean => index % 2 === 1);
  const joined = multiplyEach(radix, highs, scale).map(
    (scaled: Natural, index: number): Natural => add(radix, scaled, pieces[2 * index]),
  );
  if (pieces.length % 2 === 1) joined.push(pieces[pieces.length - 1]);
  return joined;
}

function cachedPowers(from: Radix, to: Radix, pieceLength: number): Natural[] {
  const key = `${from.limb} ${to.limb} ${pieceLength}`;
  let powers = powerCache.get(key);
  if (!powers) {
    if (powerCache.size >= MAX_CACHED_POWER_LISTS) powerCache.clear();
    powers = [power(to, fromSafeInteger(to, from.limb), pieceLength)];
    powerCache.set(key, powers);
  }
  return powers;
}

function horner(x: Natural, start: number, end: number, from: Radix, to: Radix): Natural {
  // A limb of one radix fits two limbs of any other, because every limb size is above 2^13 and at most 2^26.
  if (hornerLimbs.length < 2 * (end - start)) hornerLimbs = allocateLimbs(2 * (end - start));
  let length = 0;
  for (let at = end - 1; at >= start; at--) length = hornerStep(to, hornerLimbs, length, from.limb, x[at]);
  return copyOf(hornerLimbs, 0, length);
}

/** Replaces the number in the first `length` limbs with that number × `scale` + `term`, and returns its new length. */
export function hornerStep({ limb }: Radix, limbs: Int32Array, length: number, scale: number, term: number): number {
  // The inverse is slightly too small, so that an estimated quotient is either right or too low by one.
  const inverse = (1 - 2 ** -40) / limb;
  let i = 0;
  for (let carry = term; i < length || carry > 0; i++) {
    const value = (i < length ? limbs[i] * scale : 0) + carry;
    carry = Math.floor(value * inverse);
    if (value - carry * limb >= limb) carry++;
    limbs[i] = value - carry * limb;
  }
  return i;
}

function regroup(x: Natural, from: Radix, to: Radix): Natural {
  const fromDigits = from.rootPowers.length - 1;
  const toDigits = to.rootPowers.length - 1;
  const limbs = allocateLimbs(Math.ceil((x.length * fromDigits) / toDigits));
  regroupInto(limbs, x, fromDigits > toDigits ? from.rootPowers : to.rootPowers, fromDigits, toDigits);
  return trimmed(limbs);
}
