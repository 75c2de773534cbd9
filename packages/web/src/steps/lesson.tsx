import type { Explanation, Working } from '@bxc/teaching';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { YES } from '../link/settings.ts';
import { LessonPart } from './lesson-part.tsx';
import { Player } from './player.tsx';
import { usePrinting } from './use-printing.ts';
import { useSteadyControls } from './use-steady-controls.ts';

/** Once this many cells and steps have been drawn, the remaining parts are collapsed to keep the page responsive. */
const MAX_EXPANDED_ITEMS = 5000;

/** Returns the prefix sums of the workings' sizes, from 0 to the total. */
function runningTotals(workings: Working[], sizeOf: (working: Working) => number): number[] {
  const totals = [0];
  for (const working of workings) totals.push(totals[totals.length - 1] + sizeOf(working));
  return totals;
}

export type StepSettings = Record<'step' | 'method' | 'hide', string>;

interface LessonProps {
  explanation: Explanation;
  /** `step` counts from 1 across all the parts. Any other value shows the finished working, unless `hide` is set. */
  settings: StepSettings;
  update: (changes: Partial<StepSettings>) => void;
}

/** Shows the working of each operation, with the controls that step through them all. */
export function Lesson({ explanation, settings, update }: LessonProps): JSX.Element {
  const { workings, point } = explanation;
  const printing = usePrinting();
  const stepsBefore = runningTotals(workings, ({ steps }) => steps.length);
  const itemsBefore = runningTotals(workings, ({ grids, steps }) =>
    grids.reduce((sum, { cells }) => sum + cells.length, steps.length),
  );
  const stepCount = stepsBefore[workings.length];
  const isHiding = settings.hide === YES;
  const hasPlayer = stepCount > 1 || (isHiding && stepCount === 1);
  const askedStep = Number(settings.step);
  const isValidStep = hasPlayer && Number.isInteger(askedStep) && askedStep >= 1 && askedStep <= stepCount;
  // A first part of only one step gives its answer at once, so it stays covered until the user asks for it.
  const step = isValidStep ? askedStep : isHiding && stepsBefore[1] > 1 ? 1 : 0;
  const isCovered = isHiding && step === 0 && !printing;
  const currentPart = stepsBefore.findLastIndex((before) => before < step);
  const showsAll = (step === 0 && !isCovered) || printing;

  const lesson = useRef<HTMLDivElement>(null);
  const holdControls = useSteadyControls(lesson, step, explanation);
  const setStep = (next: number): void => update(next === 0 ? { step: '', hide: '' } : { step: `${next}` });
  const onStep = (next: number): void => {
    if (next === step) return;
    holdControls();
    setStep(next);
  };

  return (
    <div ref={lesson} class="lesson" data-stepping={step !== 0}>
      {isCovered && (
        <div class="part">
          <h3 class="numeral">{workings[0]?.title}</h3>
        </div>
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
      {hasPlayer && (
        <Player
          step={step}
          stepCount={stepCount}
          sentence={workings[currentPart]?.steps[step - stepsBefore[currentPart] - 1].text}
          onStep={onStep}
          onAdvance={setStep}
        />
      )}
    </div>
  );
}
