import type { JSX } from 'preact';
import { CopyButton } from '../controls/copy-button.tsx';
import { CheckField, Options, SelectField } from '../controls/fields.tsx';
import type { Worked } from '../worker/worked.ts';
import { Lesson } from './lesson.tsx';

type StepSettings = Record<'step' | 'method' | 'hide', string>;

interface Props {
  worked: Worked | undefined;
  /** What to say while there is no working. */
  absence: string;
  /** `step` counts from 1 through all the parts. Anything else shows the finished working. */
  settings: StepSettings;
  update: (changes: Partial<StepSettings>) => void;
  boardLink: string | undefined;
}

export function Steps({ worked, absence, settings, update, boardLink }: Props): JSX.Element {
  const { step, method, hide } = settings;
  return (
    <section class="card steps" aria-labelledby="steps">
      <div class="sheet-head">
        <h2 id="steps">Steps</h2>
        {worked && (
          <div class="actions">
            {boardLink && (
              <a class="button" href={boardLink} onClick={() => scrollTo(0, 0)}>
                Show alone
              </a>
            )}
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
