// Computes the FFT's twiddle factors (roots of unity) with a proved error bound. Math.sin and Math.cos guarantee no
// accuracy, so they are not used.

/** A computed root is within this many units of 2^−53 of the true one. docs/algorithms.md derives it. */
export const TWIDDLE_ERROR = 0.85;

const ANCHORS = 256;
const FRACTION_BITS = 120n;
/** cos and sin of 2π/256, times 2^120. */
const STEP_COS = 0xffec4304266865d956575523669617n;
const STEP_SIN = 0x648557de8d99f7e4e29cf6e5fed06n;

let anchors: Float64Array | undefined;

/**
 * Tabulates the 256th roots of unity, called anchors. Each cosine and sine is stored as a double, followed by its
 * rounding error.
 */
function tabulateAnchors(): Float64Array {
  const table = new Float64Array(4 * ANCHORS);
  const unit = 1n << FRACTION_BITS;
  let [cos, sin] = [unit, 0n];
  for (let at = 0; at < table.length; at += 4) {
    [cos, sin].forEach((part: bigint, index: number): void => {
      const rounded = Number(part);
      table[at + 2 * index] = rounded / Number(unit);
      table[at + 2 * index + 1] = Number(part - BigInt(rounded)) / Number(unit);
    });
    [cos, sin] = [
      (cos * STEP_COS - sin * STEP_SIN) >> FRACTION_BITS,
      (cos * STEP_SIN + sin * STEP_COS) >> FRACTION_BITS,
    ];
  }
  return table;
}

/**
 * Writes e^(2πi·turns) as the nearest anchor plus a small correction, so that only the final addition has a significant
 * rounding error.
 */
function writeRoot(out: Float64Array, at: number, turns: number, table: Float64Array): void {
  const nearest = Math.floor(turns * ANCHORS + 0.5);
  const angle = (turns - nearest / ANCHORS) * (2 * Math.PI);
  const square = angle * angle;
  const cosLessOne = square * (square * (1 / 24 - square * (1 / 720)) - 0.5);
  const sin = angle + angle * square * (square * (1 / 120 - square * (1 / 5040)) - 1 / 6);
  const anchor = 4 * (nearest & (ANCHORS - 1));
  const re = table[anchor];
  const im = table[anchor + 2];
  out[at] = re + (table[anchor + 1] + (re * cosLessOne - im * sin));
  out[at + 2] = im + (table[anchor + 3] + (im * cosLessOne + re * sin));
}

/** Fills in w, w² and w³, for both lanes, of each node on one level of the splitting tree. */
export function writeTwiddles(out: Float64Array, level: number): void {
  anchors ??= tabulateAnchors();
  const nodes = 4 ** level;
  for (let node = 0; node < nodes; node++) {
    // Child c of a node at angle t has angle (t + c)/4, so the base-4 digits of the node's index are reversed.
    let reversed = 0;
    for (let digit = 0; digit < level; digit++) reversed = 4 * reversed + ((node >> (2 * digit)) & 3);
    for (let lane = 0; lane < 2; lane++) {
      const turns = (reversed + 1 / 8 + lane / 2) / (4 * nodes);
      for (let power = 0; power < 3; power++) {
        writeRoot(out, 12 * node + 4 * power + lane, (power + 1) * turns, anchors);
      }
    }
  }
}
