import type { JSX } from 'preact';
import { type ViewProps, YES } from '../link/settings.ts';
import { useJobSettings } from '../link/use-job-settings.ts';
import { Lesson } from '../steps/lesson.tsx';
import { useJob } from '../worker/use-job.ts';

/** Shows only the worked steps, sized to fill a classroom screen or an iframe. */
export function BoardView({ settings, update }: ViewProps<'calculate' | 'convert'>): JSX.Element {
  const { output, error, busy } = useJob('numeral' in settings ? 'conversion' : 'calculate', useJobSettings(settings));
  return (
    <div class="board" data-busy={busy} data-hide-later-steps={settings.hide === YES && settings.step !== ''}>
      <h1 class="visually-hidden">BXC</h1>
      <h2 class="visually-hidden">Steps</h2>
      {output.solution ? (
        <Lesson
          explanation={output.solution.explanation}
          step={Number(settings.step)}
          onStep={(step) => update({ step: `${step || ''}` })}
        />
      ) : (
        <p class="squared empty-state" role="status">
          <span>{error?.message ?? (busy ? 'Working…' : 'This link has no working to show.')}</span>
        </p>
      )}
    </div>
  );
}
