// The Back, Play and Next controls of a working, and the sentence of the current step.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { moveForKey, type StepMove } from './step-keys.ts';
import { useKeyDown } from './use-key-down.ts';

const PAUSE_MS = 900;
const READING_MS_PER_CHARACTER = 30;

interface PlayerProps {
  /** The current step, from 1 to `stepCount`, or 0 for the finished working. */
  step: number;
  stepCount: number;
  sentence: string | undefined;
  /** Called when the user chooses a step. */
  onStep: (step: number) => void;
  /** Called when Play moves on by itself. */
  onAdvance: (step: number) => void;
}

export function Player({ step, stepCount, sentence, onStep, onAdvance }: PlayerProps): JSX.Element {
  const [playing, setPlaying] = useState(false);
  const latestOnAdvance = useRef(onAdvance);
  latestOnAdvance.current = onAdvance;

  useLayoutEffect(() => {
    if (!playing) return undefined;
    if (sentence === undefined || step === stepCount) return setPlaying(false);
    const timer = setTimeout(
      () => latestOnAdvance.current(step + 1),
      PAUSE_MS + READING_MS_PER_CHARACTER * sentence.length,
    );
    return () => clearTimeout(timer);
  }, [playing, step, stepCount, sentence]);

  const goToStep = (next: number): void => {
    setPlaying(false);
    onStep(next);
  };
  const togglePlay = (): void => {
    if (!playing && (step === 0 || step === stepCount)) onStep(1);
    setPlaying(!playing);
  };
  const stepAfter: Record<StepMove, number> = {
    back: step === 0 ? stepCount : Math.max(step - 1, 1),
    next: Math.min(step + 1, stepCount),
    first: 1,
    last: stepCount,
  };
  useKeyDown((event) => {
    const move = moveForKey(event);
    if (move === undefined) return;
    event.preventDefault();
    goToStep(stepAfter[move]);
  });
  // Use `aria-disabled`, because a `disabled` button loses the keyboard focus.
  const stepButton = (name: string, next: number, isEnabled: boolean): JSX.Element => (
    <button type="button" aria-disabled={!isEnabled} onClick={() => isEnabled && goToStep(next)}>
      {name}
    </button>
  );

  return (
    <div class="player">
      <p class="narration" aria-live="polite" aria-atomic="true">
        {sentence === undefined ? (
          <span class="hint">Press Play or Next to watch it being worked, one step at a time.</span>
        ) : (
          <>
            <span class="hint">
              Step {step} of {stepCount}
            </span>{' '}
            <mark>{sentence}</mark>
          </>
        )}
      </p>
      <div class="player-controls">
        {stepButton('Back', stepAfter.back, step !== 1)}
        <button type="button" class="primary" data-playing={playing} onClick={togglePlay}>
          {playing ? 'Pause' : 'Play'}
        </button>
        {stepButton('Next', stepAfter.next, step !== stepCount)}
        {stepButton('Show all', 0, step !== 0)}
        <input
          type="range"
          aria-label="Step"
          aria-valuetext={step === 0 ? 'All steps' : `${step} of ${stepCount}`}
          min={1}
          max={stepCount}
          value={step || stepCount}
          onInput={(event) => goToStep(event.currentTarget.valueAsNumber)}
        />
      </div>
    </div>
  );
}
