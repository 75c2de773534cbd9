// Systems whose names contain their parameters: rational bases (3/2), n-adic numbers (5-adic) and Q formats (Q8.8).

import { fixedPointSystem } from '../codes/fixed-point.ts';
import { adicSystem } from '../rare-bases/adic.ts';
import { rationalBaseSystem } from '../rare-bases/rational-base.ts';
import type { PreparedSystem } from '../system/prepared.ts';

/** There are too many such names to list, so `systemNames` shows these examples. */
export const PARAMETERISED_EXAMPLES: readonly string[] = [
  '3/2',
  '2-adic',
  '5-adic',
  '10-adic',
  'Q15',
  'Q31',
  'Q16.16',
  'UQ8.8',
];

const RATIO = /^(?:base ?)?(-?\d{1,40}[./]\d{1,40})$/i;
const ADIC = /^(\d{1,9})[-_ ]?adic$/i;
const FIXED_POINT = /^(u?)q(?:(\d{1,9})\.)?(\d{1,9})$/i;

export function parameterisedSystem(name: string): PreparedSystem | undefined {
  const [, ratio] = RATIO.exec(name) ?? [];
  if (ratio) return rationalBaseSystem(ratio);
  const [, base] = ADIC.exec(name) ?? [];
  if (base) return adicSystem(Number(base));
  const [, unsigned, whole, fraction] = FIXED_POINT.exec(name) ?? [];
  if (!fraction) return undefined;
  return fixedPointSystem(name.toUpperCase(), !unsigned, whole ? Number(whole) : undefined, Number(fraction));
}
