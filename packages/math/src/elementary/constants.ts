import type { Natural, Radix } from '@bxc/arithmetic/natural';
import { APPROXIMATION_ERROR, approximateE, approximatePi } from '@bxc/arithmetic/rational';
import { type Ball, ball } from '../ball/ball.ts';
import type { Working } from '../ball/working.ts';

/** 4 MB, which holds a constant of seven million decimal digits. */
const MOST_KEPT_LIMBS = 2 ** 20;
const MOST_KEPT_CONSTANTS = 64;

/** By name and base, with the last used at the end. */
const kept = new Map<string, { readonly bits: number; readonly value: Ball }>();

function forgetOldest(): void {
  let limbs = 0;
  for (const { value } of kept.values()) limbs += value.magnitude.length;
  for (const [key, { value }] of kept) {
    if (limbs <= MOST_KEPT_LIMBS && kept.size <= MOST_KEPT_CONSTANTS) return;
    kept.delete(key);
    limbs -= value.magnitude.length;
  }
}

/** A constant, from the cache if it is there to enough bits. */
export function constant(w: Working, name: string, compute: (w: Working) => Ball): Ball {
  const key = `${name} ${w.radix.base}`;
  const known = kept.get(key);
  // A little more than is needed saves a second computation when the next call needs a few more bits.
  const fine = known && known.bits >= w.bits ? undefined : w.more(128 + w.bits / 256);
  const entry = fine ? { bits: fine.bits, value: compute(fine) } : (known as { bits: number; value: Ball });
  if (entry.value.magnitude.length <= MOST_KEPT_LIMBS) {
    kept.delete(key);
    kept.set(key, entry);
    if (fine) forgetOldest();
  }
  return w.cut(entry.value);
}

function approximated(w: Working, approximate: (radix: Radix, limbs: number) => Natural): Ball {
  return ball(1, approximate(w.radix, w.limbs), -w.limbs, Math.log2(APPROXIMATION_ERROR + 1) - w.limbs * w.limbBits);
}

export function pi(w: Working): Ball {
  return constant(w, 'pi', (fine: Working): Ball => approximated(fine, approximatePi));
}

export function e(w: Working): Ball {
  return constant(w, 'e', (fine: Working): Ball => approximated(fine, approximateE));
}
