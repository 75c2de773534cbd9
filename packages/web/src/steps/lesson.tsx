import type { Explanation, Working } from '@bxc/teaching';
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
  const [targetBox, paperBox] = [target, paper].map((element) => element.getBoundingClientRect());
  paper.scrollBy(
    targetBox.x - paperBox.x + (targetBox.width - paperBox.width) / 2,
    targetBox.y - paperBox.y + (targetBox.height - paperBox.height) / 2,
  );
}

/** Shows the working of each operation, with the controls that step through them all. */
export function Lesson(props: { explanation: Explanation; step: number; onStep: (step: number) => void }): JSX.Element {
  const { explanation, onStep } = props;
  const { workings, point } = explanation;
  const printing = usePrinting();
  const stepsBefore = runningTotals(workings, ({ steps }) => steps.length);
  const itemsBefore = runningTotals(workings, ({ grids, steps }) =>
    grids.reduce((sum, { cells }) => sum + cells.length, steps.length),
  );
  const stepCount = stepsBefore[workings.length];
  const step =
    Number.isInteger(props.step) && stepCount > 1 && props.step >= 1 && props.step <= stepCount ? props.step : 0;
  const currentPart = stepsBefore.findLastIndex((before) => before < step);
  const showsAll = step === 0 || printing;

  const lesson = useRef<HTMLDivElement>(null);
  const previousStep = useRef(step);
  useLayoutEffect(() => {
    // Scroll the page only when the user changes the step. A link to a step should open at the top of the page.
    const hasStepChanged = step !== 0 && step !== previousStep.current;
    previousStep.current = step;
    const target = ['.bxc-just-written', '.bxc-highlighted', '.paper']
      .map((selector) => lesson.current?.querySelector(selector))
      .find(Boolean);
    if (hasStepChanged) target?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    else if (target) centreOnPaper(target);
  }, [step]);

  return (
    <div ref={lesson} class="lesson">
      {stepCount > 1 && (
        <Player
          step={step}
          stepCount={stepCount}
          sentence={workings[currentPart]?.steps[step - stepsBefore[currentPart] - 1].text}
          onStep={onStep}
        />
      )}
      {workings.map(
        (working, index) =>
          (showsAll || index === currentPart) && (
            <LessonPart
              key={index}
              working={working}
              point={point}
              name={workings.length > 1 ? `Part ${index + 1} of ${workings.length}` : undefined}
              stepsBefore={stepsBefore[index]}
              at={showsAll ? undefined : step - stepsBefore[index] - 1}
              folded={step === 0 && !printing && itemsBefore[index + 1] > MAX_EXPANDED_ITEMS}
              onStep={onStep}
            />
          ),
      )}
    </div>
  );
}
