import type { Working } from '@bxc/teaching';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { CopyButton } from '../controls/copy-button.tsx';
import { CheckField, Options, SelectField } from '../controls/fields.tsx';
import type { Worked } from '../worker/worked.ts';
import { Part } from './part.tsx';
import { Player } from './player.tsx';
import { usePrinting } from './use-printing.ts';

/** Past this many cells and steps, a part is drawn only when it is opened. */
const DRAWING_BUDGET = 5000;

type StepSettings = Record<'step' | 'method' | 'hide', string>;

interface Props {
  worked: Worked | undefined;
  /** What to say while there is no working. */
  absence: string;
  /** `step` counts from 1 through all the parts. Anything else shows the finished working. */
  settings: StepSettings;
  update: (changes: Partial<StepSettings>) => void;
}

/** For each working, the sum of the sizes of those before it. The last entry is the sum of all. */
function runningTotals(workings: Working[], sizeOf: (working: Working) => number): number[] {
  const totals = [0];
  for (const working of workings) totals.push(totals[totals.length - 1] + sizeOf(working));
  return totals;
}

export function Steps({ worked, absence, settings, update }: Props): JSX.Element {
  const { step, method, hide } = settings;
  return (
    <section class="card steps" aria-labelledby="steps">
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
      {worked && (
        <div class="choices">
          {Object.keys(worked.methods).length > 0 && (
            <SelectField
              label="Method"
              value={Object.hasOwn(worked.methods, method) ? method : ''}
              onChange={(chosen) => update({ method: chosen, step: '' })}
            >
              <Options of={{ '': 'The usual one', ...worked.methods }} />
            </SelectField>
          )}
          <CheckField
            label="Hide what is still to come"
            value={hide}
            onChange={(value) => update({ hide: value, step: step || (value && '1') })}
          />
        </div>
      )}
      {worked ? (
        <Lesson
          workings={worked.explanation.workings}
          step={Number(step)}
          onStep={(next) => update({ step: `${next || ''}` })}
        />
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
