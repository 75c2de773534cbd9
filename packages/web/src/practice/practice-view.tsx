import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { binder, CheckField } from '../controls/fields.tsx';
import { writeLink } from '../link/format.ts';
import { type ViewProps, YES } from '../link/settings.ts';
import { useJob } from '../worker/use-job.ts';
import { Round } from './round.tsx';
import { newSeed, TopicFields } from './topic-fields.tsx';

export function PracticeView({ settings, update }: ViewProps<'practice'>): JSX.Element {
  const { topic, base, level, seed, count, grid } = settings;
  const input = useMemo(() => ({ topic, base, level, seed, count }), [topic, base, level, seed, count]);
  const { output, fault, busy } = useJob('practice', input);
  const { topics = [], round } = output;
  const again = (): void => update({ seed: newSeed() });
  return (
    <div class="desk practice" data-busy={busy}>
      <section class="card entry">
        <h2>Practice</h2>
        <TopicFields topics={topics} settings={settings} update={update} />
        <CheckField label="Fill in the working, square by square" {...binder(settings, update)('grid')} />
        <div class="actions">
          <button type="button" onClick={again}>
            New questions
          </button>
          <a href={writeLink('worksheet', input)}>As a worksheet</a>
        </div>
      </section>
      <div class="sheet stack">
        {fault && (
          <p class="notice" role="alert">
            {fault.message}
          </p>
        )}
        {round && !busy && (
          <Round key={JSON.stringify(settings)} questions={round} inGrid={grid === YES} onAgain={again} />
        )}
      </div>
    </div>
  );
}
