import type { Working } from '@bxc/teaching';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { LessonPart } from './lesson-part.tsx';
import { Player } from './player.tsx';
import { usePrinting } from './use-printing.ts';

/** Once this many cells and steps have been drawn, the remaining parts are collapsed to keep the page responsive. */
const MAX_EXPANDED_ITEMS = 5000;

/** Returns the prefix sums of the workings' sizes, from 0 to the total. */
function runningTotals(workings: Working[], sizeOf: (working: Working) => number): number[] {
  const totals = [0];
  for (const working of workings) totals.push(totals[totals.length - 1] + sizeOf(working));
  return totals;
}

/** Scrolls only the paper. `scrollIntoView` would also scroll the page, and any page that embeds it. */
function centreOnPaper(target: Element): void {
  const paper = target.closest('.paper');
  if (!paper) return;
  const [inner, outer] = [target, paper].map((element) => element.getBoundingClientRect());
  paper.scrollBy(
    inner.x - outer.x + (inner.width - outer.width) / 2,
    inner.y - outer.y + (inner.height - outer.height) / 2,
  );
}

/** Shows the working of each operation, with the controls that step through them all. */
export function Lesson(props: { workings: Working[]; step: number; onStep: (step: number) => void }): JSX.Element {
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
    // Scroll the page only when the user changes the step. A link to a step should open at the top of the page.
    const moved = step !== 0 && step !== shownStep.current;
    shownStep.current = step;
    const target = ['.just-written', '.highlighted', '.paper']
      .map((selector) => lesson.current?.querySelector(selector))
      .find(Boolean);
    if (moved) target?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    else if (target) centreOnPaper(target);
  }, [step]);

  return (
    <div ref={lesson} class="lesson">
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
            <LessonPart
              key={index}
              working={working}
              name={workings.length > 1 ? `Part ${index + 1} of ${workings.length}` : undefined}
              stepsBefore={stepsBefore[index]}
              at={showsAll ? undefined : step - stepsBefore[index] - 1}
              folded={step === 0 && !printing && drawnBefore[index + 1] > MAX_EXPANDED_ITEMS}
              onStep={onStep}
            />
          ),
      )}
    </div>
  );
}
