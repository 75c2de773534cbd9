import type { Working } from '@bxc/calculator';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { CopyButton } from '../controls/copy-button.tsx';
import type { Worked } from '../worker/calculation.ts';
import { Part } from './part.tsx';
import { Player } from './player.tsx';

/** Past this many cells and steps, a part is drawn only when it is opened. */
const DRAWING_BUDGET = 5000;

interface Props {
  worked: Worked | undefined;
  /** What to say while there is no working. */
  absence: string;
  /** Counted from 1 through all the parts. Anything else shows the finished working. */
  step: string;
  onStep: (step: string) => void;
}

function usePrinting(): boolean {
  const [printing, setPrinting] = useState(false);
  useLayoutEffect(() => {
    const listening = new AbortController();
    addEventListener('beforeprint', () => setPrinting(true), listening);
    addEventListener('afterprint', () => setPrinting(false), listening);
    return () => listening.abort();
  }, []);
  return printing;
}

/** For each working, the sum of the sizes of those before it. The last entry is the sum of all. */
function runningTotals(workings: Working[], sizeOf: (working: Working) => number): number[] {
  const totals = [0];
  for (const working of workings) totals.push(totals[totals.length - 1] + sizeOf(working));
  return totals;
}

export function Steps({ worked, absence, step, onStep }: Props): JSX.Element {
  return (
    <section class="card" aria-labelledby="steps">
      <div class="sheet-head">
        <h2 id="steps">Steps</h2>
        {worked && (
          <div class="actions">
            <CopyButton text={worked.text}>Copy as text</CopyButton>
            <CopyButton text={worked.latex}>Copy as LaTeX</CopyButton>
            <button type="button" onClick={() => print()}>
              Print
            </button>
          </div>
        )}
      </div>
      {worked ? (
        <Lesson workings={worked.explanation.workings} step={Number(step)} onStep={(next) => onStep(`${next || ''}`)} />
      ) : (
        <p class="squared blank">
          <span>{absence}</span>
        </p>
      )}
    </section>
  );
}

function Lesson(props: { workings: Working[]; step: number; onStep: (step: number) => void }): JSX.Element {
  const { workings, onStep } = props;
  const printing = usePrinting();
  const stepsBefore = runningTotals(workings, ({ steps }) => steps.length);
  const drawnBefore = runningTotals(workings, ({ grids, steps }) =>
    grids.reduce((sum, { cells }) => sum + cells.length, steps.length),
  );
  const count = stepsBefore[workings.length];
  const step = Number.isInteger(props.step) && count > 1 && props.step >= 1 && props.step <= count ? props.step : 0;
  const current = stepsBefore.findLastIndex((before) => before < step);
  const showsAll = step === 0 || printing;

  const lesson = useRef<HTMLDivElement>(null);
  const shownStep = useRef(step);
  useLayoutEffect(() => {
    // Only a move scrolls: a link to a step opens at the top of the page.
    const moved = step !== 0 && step !== shownStep.current;
    shownStep.current = step;
    const subject = ['.fresh', '.lit', '.paper']
      .map((selector) => lesson.current?.querySelector(selector))
      .find(Boolean);
    if (moved) subject?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [step]);

  return (
    <div ref={lesson}>
      {count > 1 && (
        <Player
          step={step}
          count={count}
          sentence={workings[current]?.steps[step - stepsBefore[current] - 1].text}
          onStep={onStep}
        />
      )}
      {workings.map(
        (working, index) =>
          (showsAll || index === current) && (
            <Part
              key={index}
              working={working}
              name={workings.length > 1 ? `Part ${index + 1} of ${workings.length}` : undefined}
              stepsBefore={stepsBefore[index]}
              at={showsAll ? undefined : step - stepsBefore[index] - 1}
              folded={step === 0 && !printing && drawnBefore[index + 1] > DRAWING_BUDGET}
              onStep={onStep}
            />
          ),
      )}
    </div>
  );
}
