// How each contender's line is drawn. Lines differ in dashes as well as colour, so that colour is never the only cue.
import type { JSX } from 'preact';

/** The number of `--series-N` colours in race.css. */
const COLOUR_COUNT = 7;
const DASHES = [[], [10, 3], [2, 3], [10, 3, 2, 3], [5, 4]];

/** Returns the style of the contender at this index: the CSS variable of its colour, and its dash pattern in pixels. */
export function lineStyle(index: number): { colourVariable: string; dash: number[] } {
  return { colourVariable: `--series-${index % COLOUR_COUNT}`, dash: DASHES[index % DASHES.length] };
}

export function LineSample({ index }: { index: number }): JSX.Element {
  const { colourVariable, dash } = lineStyle(index);
  return (
    <svg class="line-sample" viewBox="0 0 36 10" aria-hidden="true" style={{ color: `var(${colourVariable})` }}>
      <path d="M0 5H36" stroke="currentColor" stroke-width="3" stroke-dasharray={dash.join(' ')} />
    </svg>
  );
}
