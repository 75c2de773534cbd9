// The Back, Play and Next controls of a working, and the sentence of the current step.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

const PAUSE_MS = 900;
const READING_MS_PER_CHARACTER = 30;

interface PlayerProps {
  /** The current step, from 1 to `count`, or 0 for the finished working. */
  step: number;
  count: number;
  sentence: string | undefined;
  onStep: (step: number) => void;
}

export function Player({ step, count, sentence, onStep }: PlayerProps): JSX.Element {
  const [playing, setPlaying] = useState(false);
  const latestOnStep = useRef(onStep);
  latestOnStep.current = onStep;

  useLayoutEffect(() => {
    if (!playing) return undefined;
    if (sentence === undefined || step === count) return setPlaying(false);
    const timer = setTimeout(
      () => latestOnStep.current(step + 1),
      PAUSE_MS + READING_MS_PER_CHARACTER * sentence.length,
    );
    return () => clearTimeout(timer);
  }, [playing, step, count, sentence]);

  const go = (next: number): void => {
    setPlaying(false);
    onStep(next);
  };
  const togglePlay = (): void => {
    if (!playing && (step === 0 || step === count)) onStep(1);
    setPlaying(!playing);
  };
  // Use `aria-disabled`, because a `disabled` button loses the keyboard focus.
  const stepButton = (name: string, next: number, possible: boolean): JSX.Element => (
    <button type="button" aria-disabled={!possible} onClick={() => possible && go(next)}>
      {name}
    </button>
  );

  return (
    <div class="player">
      <div class="player-controls">
        {stepButton('Back', step === 0 ? count : step - 1, step !== 1)}
        <button type="button" class="primary" data-playing={playing} onClick={togglePlay}>
          {playing ? 'Pause' : 'Play'}
        </button>
        {stepButton('Next', step + 1, step !== count)}
        {stepButton('Show all', 0, step !== 0)}
        <input
          type="range"
          aria-label="Step"
          aria-valuetext={step === 0 ? 'All steps' : `${step} of ${count}`}
          min={1}
          max={count}
          value={step || count}
          onInput={(event) => go(event.currentTarget.valueAsNumber)}
        />
      </div>
      <p class="narration" aria-live="polite" aria-atomic="true">
        {sentence === undefined ? (
          <span class="hint">Press Play or Next to watch it being worked, one step at a time.</span>
        ) : (
          <>
            <span class="hint">
              Step {step} of {count}
            </span>{' '}
            <mark>{sentence}</mark>
          </>
        )}
      </p>
    </div>
  );
}
