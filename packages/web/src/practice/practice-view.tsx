import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { binder, CheckField } from '../controls/fields.tsx';
import { writeLink } from '../link/format.ts';
import { type ViewProps, YES } from '../link/settings.ts';
import { useJob } from '../worker/use-job.ts';
import { OwnQuestions } from './own-questions.tsx';
import { Round } from './round.tsx';
import { newSeed, TopicFields } from './topic-fields.tsx';

export function PracticeView({ settings, update }: ViewProps<'practice'>): JSX.Element {
  const { topic, base, level, seed, count, grid } = settings;
  const isOwn = topic === 'own';
  const questions = isOwn ? settings.questions : '';
  const input = useMemo(
    () => ({ topic, base, level, seed, count, questions }),
    [topic, base, level, seed, count, questions],
  );
  const { output, fault, busy } = useJob('practice', input);
  const { topics = [], round, notes = [] } = output;
  const again = (): void => update({ seed: newSeed() });
  /** The list as it was last edited here. Any other came by a link, and is a pupil's to answer. */
  const [edited, setEdited] = useState('');
  const isSetting = questions === '' || questions === edited;
  const edit = (changes: Partial<typeof settings>): void => {
    setEdited(changes.questions ?? settings.questions);
    update(changes);
  };
  const name = writeLink('practice', { ...input, grid });
  return (
    <div class="desk practice" data-busy={busy} data-editing={isOwn && isSetting}>
      <section class="card entry">
        <h2>Practice</h2>
        {isSetting && <TopicFields topics={topics} settings={settings} update={edit} />}
        {isSetting && isOwn && <OwnQuestions {...binder(settings, edit)('questions')} />}
        {isSetting &&
          notes.map((note) => (
            <p key={note} class="notice" role="status">
              {note}
            </p>
          ))}
        <CheckField label="Fill in the working, square by square" {...binder(settings, update)('grid')} />
        <div class="actions">
          {isOwn ? (
            questions !== '' && (
              <button type="button" onClick={() => setEdited(isSetting ? '' : questions)}>
                {isSetting ? 'See it as a pupil' : 'Change the questions'}
              </button>
            )
          ) : (
            <button type="button" onClick={again}>
              New questions
            </button>
          )}
          {isSetting && <a href={writeLink('worksheet', input)}>As a worksheet</a>}
        </div>
      </section>
      <div class="sheet stack">
        {fault && (
          <p class="notice" role="alert">
            {fault.message}
          </p>
        )}
        {round && !busy && (
          <Round key={name} name={name} questions={round} inGrid={grid === YES} onAgain={isOwn ? undefined : again} />
        )}
      </div>
    </div>
  );
}
