import type { JSX } from 'preact';
import { type ViewProps, YES } from '../link/settings.ts';
import { useJobSettings } from '../link/use-job-settings.ts';
import { Lesson } from '../steps/lesson.tsx';
import { useKeyDown } from '../steps/use-key-down.ts';
import { useJob } from '../worker/use-job.ts';

/** Shows only the worked steps, sized to fill a classroom screen or an iframe. */
export function BoardView({ settings, update }: ViewProps<'calculate' | 'convert'>): JSX.Element {
  const { output, error, busy } = useJob('numeral' in settings ? 'conversion' : 'calculate', useJobSettings(settings));
  // A page that embeds the board has chosen to show only the working, so a frame offers no way out.
  const canClose = window.self === window.top;
  const close = (): void => update({ board: '' });
  useKeyDown(({ key }) => {
    if (key === 'Escape' && canClose) close();
  });
  return (
    <div class="board" data-busy={busy} data-hides-later-steps={settings.hide === YES}>
      <h1 class="visually-hidden">BXC</h1>
      <h2 class="visually-hidden">Steps</h2>
      {canClose && (
        <button type="button" class="close-board" aria-keyshortcuts="Escape" onClick={close}>
          Close
        </button>
      )}
      {output.solution ? (
        <Lesson explanation={output.solution.explanation} settings={settings} update={update} />
      ) : (
        <p class="squared empty-state" role="status">
          <span>{error?.message ?? (busy ? 'Working…' : 'This link has no working to show.')}</span>
        </p>
      )}
    </div>
  );
}
