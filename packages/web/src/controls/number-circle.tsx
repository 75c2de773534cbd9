import type { JSX } from 'preact';

const RADIUS = 72;
/**
 * A word up to this size has a labelled tick for every pattern. A longer word keeps 16 ticks, and is labelled at the
 * quarters.
 */
const MAX_FULLY_LABELLED_BITS = 4;
/** A longer word gets no circle, because its decimal labels would not fit. */
const MAX_CIRCLE_BITS = 16;

/** `turn` is a fraction of the full circle, measured clockwise from the top. */
function pointAt(turn: number, radius: number): { x: number; y: number } {
  return { x: radius * Math.sin(2 * Math.PI * turn), y: -radius * Math.cos(2 * Math.PI * turn) };
}

const withMinus = (value: bigint): string => `${value}`.replace('-', '−');

/**
 * Draws the bit patterns of a word around a circle, with their signed values outside and their unsigned values inside.
 */
export function NumberCircle({ bits, isSigned }: { bits: string; isSigned: boolean }): JSX.Element | null {
  const bitCount = bits.length;
  if (bitCount > MAX_CIRCLE_BITS) return null;
  const patternCount = 2 ** bitCount;
  const tickCount = 2 ** Math.min(bitCount, MAX_FULLY_LABELLED_BITS);
  const pattern = Number.parseInt(bits, 2);
  const signedLabel = (unsigned: number): string => withMinus(BigInt.asIntN(bitCount, BigInt(unsigned)));
  const isFullyLabelled = bitCount <= MAX_FULLY_LABELLED_BITS;
  // The largest and smallest signed values are neighbours on the circle, so in a long word their labels are moved
  // apart.
  const labels: [unsigned: number, turn: number][] = isFullyLabelled
    ? Array.from({ length: patternCount }, (_, unsigned) => [unsigned, unsigned / patternCount])
    : [
        [0, 0],
        [patternCount / 4, 0.25],
        [patternCount / 2 - 1, 0.445],
        [patternCount / 2, 0.555],
        [(3 * patternCount) / 4, 0.75],
      ];
  const overflowTurn = 0.5 - 0.5 / patternCount;
  const radialLine = (turn: number, from: number, to: number): string => {
    const [start, end] = [pointAt(turn, from), pointAt(turn, to)];
    return `M${start.x} ${start.y}L${end.x} ${end.y}`;
  };
  const [marker, negativesStart, negativesEnd] = [pattern / patternCount, overflowTurn, overflowTurn + 0.5].map(
    (turn) => pointAt(turn, RADIUS),
  );
  const overflowRange = `${signedLabel(patternCount / 2 - 1)} to ${signedLabel(patternCount / 2)}`;
  return (
    <figure class="number-circle">
      <svg
        viewBox="-122 -102 244 204"
        role="img"
        aria-label={`On the number circle, ${bits} is ${signedLabel(pattern)} signed and ${pattern} unsigned`}
      >
        <circle class="ring" r={RADIUS} />
        <path
          class="ring negative"
          d={`M${negativesStart.x} ${negativesStart.y}A${RADIUS} ${RADIUS} 0 0 1 ${negativesEnd.x} ${negativesEnd.y}`}
        />
        <path
          d={Array.from({ length: tickCount }, (_, tick) => radialLine(tick / tickCount, RADIUS - 5, RADIUS + 5)).join(
            '',
          )}
        />
        <path class="overflow-line" d={radialLine(overflowTurn, RADIUS - 14, RADIUS + 26)} />
        {labels.map(([unsigned, turn]) => (
          <g key={unsigned}>
            <text {...pointAt(turn, RADIUS + (isFullyLabelled || turn === 0 ? 17 : 25))}>{signedLabel(unsigned)}</text>
            <text class="unsigned" {...pointAt(turn, RADIUS - (isFullyLabelled ? 15 : 20))}>
              {bitCount <= 8 && unsigned}
            </text>
          </g>
        ))}
        <circle class="marker" cx={marker.x} cy={marker.y} r={7} />
        <text class="reading" y={-6}>
          {isSigned ? signedLabel(pattern) : pattern}
        </text>
        <text class="unsigned" y={15}>
          {bits}
        </text>
      </svg>
      <figcaption class="hint">A signed value overflows from {overflowRange}.</figcaption>
    </figure>
  );
}
