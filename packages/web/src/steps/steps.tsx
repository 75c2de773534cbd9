// The Steps card: a worked solution, with the controls that copy it, print it and choose its method.
import type { JSX } from 'preact';
import { CopyButton } from '../controls/copy-button.tsx';
import { CheckField, Options, SelectField } from '../controls/fields.tsx';
import { YES } from '../link/settings.ts';
import type { WorkedSolution } from '../worker/worked-solution.ts';
import { Lesson, type StepSettings } from './lesson.tsx';

interface StepsProps {
  solution: WorkedSolution | undefined;
  /** The text to show while there is no solution. */
  emptyMessage: string;
  settings: StepSettings;
  update: (changes: Partial<StepSettings>) => void;
  boardLink: string | undefined;
}

export function Steps({ solution, emptyMessage, settings, update, boardLink }: StepsProps): JSX.Element {
  const { step, method, hide } = settings;
  return (
    <section class="card steps" aria-labelledby="steps" tabIndex={-1} data-hides-later-steps={hide === YES}>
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
      {(solution || hide === YES) && (
        <div class="step-options">
          {solution && Object.keys(solution.methods).length > 0 && (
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
        <Lesson explanation={solution.explanation} settings={settings} update={update} />
      ) : (
        <p class="squared empty-state">
          <span>{emptyMessage}</span>
        </p>
      )}
    </section>
  );
}
