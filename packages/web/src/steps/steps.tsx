// The Steps card: a worked solution, with the controls that copy it, print it and choose its method.
import type { JSX } from 'preact';
import { CopyButton } from '../controls/copy-button.tsx';
import { CheckField, Options, SelectField } from '../controls/fields.tsx';
import type { WorkedSolution } from '../worker/worked-solution.ts';
import { Lesson } from './lesson.tsx';

type StepSettings = Record<'step' | 'method' | 'hide', string>;

interface StepsProps {
  solution: WorkedSolution | undefined;
  /** The text to show while there is no solution. */
  emptyMessage: string;
  /** `step` counts from 1 across all the parts. Any other value shows the finished working. */
  settings: StepSettings;
  update: (changes: Partial<StepSettings>) => void;
  boardLink: string | undefined;
}

export function Steps({ solution, emptyMessage, settings, update, boardLink }: StepsProps): JSX.Element {
  const { step, method, hide } = settings;
  return (
    <section class="card steps" aria-labelledby="steps">
      <div class="card-header">
        <h2 id="steps">Steps</h2>
        {solution && (
          <div class="actions">
            {boardLink && (
              <a class="button" href={boardLink} onClick={() => scrollTo(0, 0)}>
                Show alone
              </a>
            )}
            <CopyButton text={solution.text}>Copy as text</CopyButton>
            <CopyButton text={solution.latex}>Copy as LaTeX</CopyButton>
            <button type="button" onClick={() => print()}>
              Print
            </button>
          </div>
        )}
      </div>
      {solution && (
        <div class="step-options">
          {Object.keys(solution.methods).length > 0 && (
            <SelectField
              label="Method"
              value={Object.hasOwn(solution.methods, method) ? method : ''}
              onChange={(chosen) => update({ method: chosen, step: '' })}
            >
              <Options of={{ '': 'The usual one', ...solution.methods }} />
            </SelectField>
          )}
          <CheckField
            label="Hide what is still to come"
            value={hide}
            onChange={(value) => update({ hide: value, step: step || (value && '1') })}
          />
        </div>
      )}
      {solution ? (
        <Lesson
          explanation={solution.explanation}
          step={Number(step)}
          onStep={(next) => update({ step: `${next || ''}` })}
        />
      ) : (
        <p class="squared empty-state">
          <span>{emptyMessage}</span>
        </p>
      )}
    </section>
  );
}
