// Lays out runs of a series in the kernel's memory for assembly/series.ts, which sums them without allocating or
// copying.
import { ELEMENT_BYTES, MAX_COLUMN_TERMS } from '../../kernel/routines.ts';
import { longWorkspace } from '../../kernel/select.ts';
import { withMargin } from '../../kernel/workspace.ts';
import { thresholds } from '../../thresholds.ts';
import { errorBound, type Plan, planProduct, TYPICAL } from '../multiply/fft-plan.ts';
import { ONE } from '../natural.ts';
import type { Radix } from '../radix.ts';
import type { Linear, Polynomial, Range, Run, Scaled, Series } from './series.ts';

/** A slot holds one number. It starts with a header: the address of the limbs, their count and the exponent. */
const SLOT_HEADER_BYTES = 64;
/** The bytes that a slot needs besides its limbs. This must match assembly/series.ts. */
const SLOT_SLACK = 704;
const SETTINGS_FIELD_COUNT = 16;
/** The limit for the stacks of all threads together. A thread whose stack would not fit takes no part in a series. */
const MAX_STACKS_BYTES = 2 ** 28;

/**
 * Returns FFT plans in increasing size, each with the longest product that it can compute. One extra plan at the end
 * serves operands whose digits are larger than typical.
 */
function plansUpTo(radix: Radix, shortest: number, longest: number): [limbs: number, plan: Plan][] {
  const planFor = (limbs: number): Plan | undefined => planProduct(radix, limbs / 2, limbs / 2, TYPICAL);
  const rows: [number, Plan][] = [];
  for (let minLimbs = shortest, plan = planFor(minLimbs); plan && shortest <= longest; plan = planFor(minLimbs)) {
    let limbs = Math.floor(((4 * plan.elements - 3) * plan.pointDigits) / (radix.rootPowers.length - 1));
    while (limbs > minLimbs && planFor(limbs)?.pointDigits !== plan.pointDigits) limbs = Math.floor(0.97 * limbs);
    rows.push([limbs, plan]);
    if (minLimbs > longest) break;
    minLimbs = Math.max(minLimbs, limbs) + 1;
  }
  return rows;
}

/**
 * Returns an upper bound on the limbs that each term before `end` adds to a run, including those that a negative
 * exponent of p implies.
 */
export function termLimbs({ limb }: Radix, { p, q }: Series, end: number): number {
  const logarithm = q.factors.reduce((sum: number, [slope, offset]: Linear) => sum + Math.log(slope * end + offset), 0);
  return (
    Math.ceil(logarithm / Math.log(limb) + 0.01) +
    (q.scale ? q.scale.magnitude.length + q.scale.exponent : 0) -
    Math.min(0, p.scale?.exponent ?? 0)
  );
}

/** Sums each range exactly. Returns undefined if the kernel cannot run, or could not prove a product exact. */
export function sumInKernel(radix: Radix, series: Series, ranges: readonly Range[]): Run[] | undefined {
  const { p, q, weight, alternates } = series;
  const termBytes = 4 * termLimbs(radix, series, ranges[ranges.length - 1][1]);
  const slotBytes = (terms: number): number => terms * termBytes - ((terms * termBytes) % 64) + SLOT_SLACK;
  const counts = ranges.map(([start, end]: Range) => end - start);
  const maxTerms = counts.reduce((a: number, b: number) => Math.max(a, b));
  const workspace = longWorkspace(ranges.length > 1 ? 16 * ranges.length * maxTerms * termBytes : 0);
  if (!workspace) return undefined;

  // Inside the kernel there is no overhead for calls and copies, so the FFT is worthwhile at a shorter length.
  const fftThreshold = Math.min(Math.ceil(0.75 * thresholds.fft), MAX_COLUMN_TERMS);
  const plans = plansUpTo(radix, Math.max(2, 2 * fftThreshold), (maxTerms * termBytes) / 4 + 8);
  const maxElements = plans.reduce((a: number, [, plan]) => Math.max(a, plan.elements), 0);
  const levels = plans.reduce((a: number, [, plan]) => Math.max(a, plan.levels), 0);
  const planFields = plans.flatMap(([limbs, plan]) => [
    limbs,
    plan.pointDigits,
    plan.leafLength,
    plan.elements,
    0.499 / errorBound(plan, 1),
  ]);
  const lists = [planFields, p.factors.flat(), q.factors.flat(), weight.flat()];
  const recordBytes = withMargin(8 * (SETTINGS_FIELD_COUNT + lists.flat().length + 4 * ranges.length));
  // Each level of the recursion holds six slots of half its size. The active level needs one more slot, and scratch
  // space for a product.
  const stackBytes = 10 * slotBytes(maxTerms) + 256 * slotBytes(1) + 3 * withMargin(maxElements * ELEMENT_BYTES);
  const resultBytes = counts.reduce((sum: number, count: number) => sum + 3 * slotBytes(count), 0);
  const stacks = Math.max(1, Math.min(workspace.threadCount, Math.floor(MAX_STACKS_BYTES / stackBytes)));
  const settingsAt = workspace.prepare(levels, recordBytes + 2 * slotBytes(1) + resultBytes + stacks * stackBytes);
  if (settingsAt === undefined) return sumInKernel(radix, series, ranges);
  const { words, doubles } = workspace;

  let [recordAt, slotAt] = [settingsAt + 8 * SETTINGS_FIELD_COUNT, settingsAt + recordBytes];
  const writeRecord = (fields: readonly number[]): number => {
    doubles.set(fields, recordAt >> 3);
    recordAt += 8 * fields.length;
    return recordAt - 8 * fields.length;
  };
  const allocateSlots = (bytes: number): number => {
    slotAt += bytes;
    return slotAt - bytes;
  };
  const writeScale = ({ scale }: Polynomial): number => {
    if (!scale) return 0;
    const at = allocateSlots(slotBytes(1));
    words.set([at + SLOT_HEADER_BYTES, scale.magnitude.length, scale.exponent], at >> 2);
    words.set(scale.magnitude, (at + SLOT_HEADER_BYTES) >> 2);
    return at;
  };
  const [plansAt, pAt, qAt, weightAt] = lists.map(writeRecord);
  const results = counts.map((count: number) => allocateSlots(3 * slotBytes(count)));
  const runsAt = writeRecord(ranges.flatMap(([start, end, needsP], i) => [start, end, Number(needsP), results[i]]));
  const arithmeticSettings = [radix.limb, radix.root, radix.rootPowers.length - 1, fftThreshold, plansAt, pAt];
  const seriesSettings = [
    termBytes,
    Number(alternates),
    writeScale(p),
    writeScale(q),
    pAt,
    qAt,
    weightAt,
    runsAt,
    slotAt,
    stackBytes,
  ];
  doubles.set([...arithmeticSettings, ...seriesSettings], settingsAt >> 3);
  const failures = workspace.routines.sumRuns(settingsAt, runsAt, ranges.length, stacks);
  if (workspace.isAbandoned) return sumInKernel(radix, series, ranges);
  if (failures > 0) return undefined;

  const take = (at: number): Scaled => ({
    magnitude: workspace.take(words[at >> 2], words[(at >> 2) + 1]),
    exponent: words[(at >> 2) + 2],
  });
  return results.map(
    (at: number, i: number): Run => ({
      p: ranges[i][2] ? take(at) : { magnitude: ONE, exponent: 0 },
      q: take(at + slotBytes(counts[i])),
      t: take(at + 2 * slotBytes(counts[i])),
    }),
  );
}
