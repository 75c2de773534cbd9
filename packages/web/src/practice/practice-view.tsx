import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { CheckField, createBinder } from '../controls/fields.tsx';
import { writeLink } from '../link/format.ts';
import { YES } from '../link/settings.ts';
import { useJob } from '../worker/use-job.ts';
import { CustomQuestions, LINK_BLOCKED_NOTE, type QuestionViewProps, useLinkBlock } from './custom-questions.tsx';
import { openNewQuestions } from './new-questions.ts';
import { Round } from './round.tsx';
import { TopicFields } from './topic-fields.tsx';

export function PracticeView({ settings, update, setLinkBlocked }: QuestionViewProps<'practice'>): JSX.Element {
  const { topic, base, level, seed, count, grid } = settings;
  const isCustom = topic === 'own';
  const questions = isCustom ? settings.questions : '';
  const input = useMemo(
    () => ({ topic, base, level, seed, count, questions }),
    [topic, base, level, seed, count, questions],
  );
  const { output, error, busy } = useJob('practice', input);
  const hasBadLine = isCustom && error !== undefined;
  useLinkBlock(hasBadLine, setLinkBlocked);
  const { topics = [], round, notes = [] } = output;
  const startNewRound = (): void => openNewQuestions('practice', settings);
  /**
   * The custom questions as last edited in this tab. Any other list came from a link, so the editor is hidden from the
   * pupil.
   */
  const [lastEditedQuestions, setEdited] = useState('');
  const isEditing = questions === '' || questions === lastEditedQuestions;
  const edit = (changes: Partial<typeof settings>): void => {
    setEdited(changes.questions ?? settings.questions);
    update(changes);
  };
  const roundKey = writeLink('practice', input);
  return (
    <div class="view-layout practice" data-busy={busy} data-editing={isCustom && isEditing}>
      <section class="card input-panel">
        <h2>Practice</h2>
        {isEditing && <TopicFields topics={topics} settings={settings} update={edit} />}
        {isEditing && isCustom && <CustomQuestions {...createBinder(settings, edit)('questions')} />}
        {isEditing &&
          notes.map((note) => (
            <p key={note} class="notice" role="status">
              {note}
            </p>
          ))}
        <div class="actions">
          {isCustom ? (
            questions !== '' && (
              <button type="button" onClick={() => setEdited(isEditing ? '' : questions)}>
                {isEditing ? 'See it as a pupil' : 'Change the questions'}
              </button>
            )
          ) : (
            <button type="button" onClick={startNewRound}>
              New questions
            </button>
          )}
          {isEditing && <a href={writeLink('worksheet', input)}>As a worksheet</a>}
        </div>
      </section>
      <div class="main-column stack">
        {error && (
          <p class="notice" role="alert">
            {error.message}
            {hasBadLine && LINK_BLOCKED_NOTE}
          </p>
        )}
        {round && !busy && (
          <Round
            key={roundKey}
            roundKey={roundKey}
            questions={round}
            fillsWorking={grid === YES}
            onAgain={isCustom ? undefined : startNewRound}
          >
            <CheckField label="Fill in the working, square by square" {...createBinder(settings, update)('grid')} />
          </Round>
        )}
      </div>
    </div>
  );
}
