import type { Working } from '@bxc/teaching';
import type { JSX } from 'preact';
import { ApproximateSign, Numeral, pluralize } from '../controls/numeral.tsx';
import { blockColumns } from './block-columns.ts';
import { Blocks } from './blocks.tsx';
import { Paper } from './paper.tsx';

/** While the user steps through a long working, only this many of its sentences are listed at a time. */
const PAGE_LENGTH = 200;

interface LessonPartProps {
  working: Working;
  /** The radix point, if it is not a full stop. */
  point?: string;
  /** A label such as "Part 1 of 3", or undefined if this is the only part. */
  name: string | undefined;
  /** How many steps the earlier parts have. */
  stepsBefore: number;
  /** The index of the current step, or undefined to show the finished working. */
  at: number | undefined;
  /** Whether to show only the heading and a button that opens the steps. */
  folded: boolean;
  /** Called when a sentence is clicked. Without it, clicks do nothing. */
  onStep?: (step: number) => void;
}

/** Shows the working of one operation, with the list of its steps beside it. */
export function LessonPart({ working, point, name, stepsBefore, at, folded, onStep }: LessonPartProps): JSX.Element {
  const { title, base, digits, grids, steps, result, exact } = working;
  const changesBase = !working.isCalculation;
  const heading = [name, changesBase ? undefined : `Base ${base}${digits ? `, in ${digits.name}` : ''}`]
    .filter(Boolean)
    .join(' · ');
  const firstListedStep = at === undefined ? 0 : at - (at % PAGE_LENGTH);
  const listedSteps = [...steps.entries()].slice(
    firstListedStep,
    at === undefined ? undefined : firstListedStep + PAGE_LENGTH,
  );
  const columns = blockColumns(working, at);
  return (
    <div class="part">
      <h3>
        {heading && <span class="hint">{heading} </span>}
        <span class="numeral">{title}</span>
        {grids.length > 0 && (at === undefined || at === steps.length - 1) && (
          <span class="outcome">
            {changesBase ? ': ' : ' = '}
            {!exact && <ApproximateSign />}
            <Numeral text={result.replaceAll('.', () => point ?? '.')} />
          </span>
        )}
      </h3>
      {folded ? (
        <button type="button" onClick={() => onStep?.(stepsBefore + 1)}>
          Show its {pluralize(steps.length, 'step')}
        </button>
      ) : (
        <div class="part-body">
          {grids.length > 0 && <Paper working={working} at={at} point={point} />}
          {columns && <Blocks columns={columns} base={base} />}
          <ol class="sentences">
            {listedSteps.map(([index, { text }]) => (
              <li
                key={index}
                aria-current={index === at ? 'step' : undefined}
                data-later-step={at !== undefined && index > at}
              >
                {/* Keyboard users have the slider, so the sentences need not be tab stops. */}
                <button type="button" tabIndex={-1} onClick={() => onStep?.(stepsBefore + index + 1)}>
                  <span class="count">{stepsBefore + index + 1}.</span> <span>{text}</span>
                </button>
              </li>
            ))}
          </ol>
        </div>
      )}
    </div>
  );
}
