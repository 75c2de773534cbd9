import type { JSX } from 'preact';
import { type ViewProps, YES } from '../link/settings.ts';
import { useQuestion } from '../link/use-question.ts';
import { Lesson } from '../steps/lesson.tsx';
import { useJob } from '../worker/use-job.ts';

/** The working alone, filling a screen or a frame. */
export function BoardView({ settings, update }: ViewProps<'calculate' | 'convert'>): JSX.Element {
  const { output, fault, busy } = useJob('numeral' in settings ? 'conversion' : 'calculate', useQuestion(settings));
  return (
    <div class="board" data-busy={busy} data-hiding={settings.hide === YES && settings.step !== ''}>
      <h1 class="unseen">BXC</h1>
      <h2 class="unseen">Steps</h2>
      {output.worked ? (
        <Lesson
          workings={output.worked.explanation.workings}
          step={Number(settings.step)}
          onStep={(step) => update({ step: `${step || ''}` })}
        />
      ) : (
        <p class="squared blank" role="status">
          <span>{fault?.message ?? (busy ? 'Working…' : 'This link has no working to show.')}</span>
        </p>
      )}
    </div>
  );
}
