// The constants π and e as balls, and a cache for constants.
import type { Natural, Radix } from '@bxc/arithmetic/natural';
import { APPROXIMATION_ERROR, approximateE, approximatePi } from '@bxc/arithmetic/rational';
import { type Ball, ball } from '../ball/ball.ts';
import type { PrecisionContext } from '../ball/precision-context.ts';

/** This is 4 MB, enough for a constant of seven million decimal digits. */
const MAX_CACHED_LIMBS = 2 ** 20;
const MAX_CACHED_CONSTANTS = 64;

/** Keyed by name and base, and ordered from the least to the most recently used. */
const cache = new Map<string, { readonly bits: number; readonly value: Ball }>();

function evictOldest(): void {
  let limbs = 0;
  for (const { value } of cache.values()) limbs += value.magnitude.length;
  for (const [key, { value }] of cache) {
    if (limbs <= MAX_CACHED_LIMBS && cache.size <= MAX_CACHED_CONSTANTS) return;
    cache.delete(key);
    limbs -= value.magnitude.length;
  }
}

/** Returns a constant from the cache, and computes it first if it is missing or has too few bits. */
export function cachedConstant(ctx: PrecisionContext, name: string, compute: (ctx: PrecisionContext) => Ball): Ball {
  const key = `${name} ${ctx.radix.base}`;
  const cached = cache.get(key);
  // A little more than is needed saves a second computation when the next call needs a few more bits.
  const highPrecision = cached && cached.bits >= ctx.bits ? undefined : ctx.withExtraBits(128 + ctx.bits / 256);
  const entry = highPrecision
    ? { bits: highPrecision.bits, value: compute(highPrecision) }
    : (cached as { bits: number; value: Ball });
  if (entry.value.magnitude.length <= MAX_CACHED_LIMBS) {
    cache.delete(key);
    cache.set(key, entry);
    if (highPrecision) evictOldest();
  }
  return ctx.truncate(entry.value);
}

function approximated(ctx: PrecisionContext, approximate: (radix: Radix, limbs: number) => Natural): Ball {
  return ball(
    1,
    approximate(ctx.radix, ctx.limbs),
    -ctx.limbs,
    Math.log2(APPROXIMATION_ERROR + 1) - ctx.limbs * ctx.limbBits,
  );
}

export function pi(ctx: PrecisionContext): Ball {
  return cachedConstant(
    ctx,
    'pi',
    (highPrecision: PrecisionContext): Ball => approximated(highPrecision, approximatePi),
  );
}

export function e(ctx: PrecisionContext): Ball {
  return cachedConstant(ctx, 'e', (highPrecision: PrecisionContext): Ball => approximated(highPrecision, approximateE));
}
