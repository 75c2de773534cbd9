// The Race view, which measures how the cost of each algorithm grows with the length of its operands.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { Disclosure } from '../controls/disclosure.tsx';
import { download } from '../controls/download.ts';
import { BASE_OPTIONS, CheckField, createBinder, Options, SelectField } from '../controls/fields.tsx';
import { NO_CONTENDERS, RACE_MEASURES, RACE_OPERATIONS, type ViewProps, YES } from '../link/settings.ts';
import type { Entrant, RacePlan } from '../worker/race.ts';
import { useJob } from '../worker/use-job.ts';
import { Chart } from './chart.tsx';
import { Crossovers, Legend, Measurements } from './results.tsx';
import { type RaceState, useRace } from './use-race.ts';

function ContenderFields({ plan, settings, update }: ViewProps<'race'> & { plan: RacePlan }): JSX.Element {
  // The ticks come from the settings, because the plan lags behind them until the worker replies.
  const ticked = settings.contenders === '' ? plan.usual : settings.contenders.split(',');
  const setTicked = (changed: string, isTicked: boolean): void => {
    const names = plan.available
      .map(({ name }) => name)
      .filter((name) => (name === changed ? isTicked : ticked.includes(name)));
    update({ contenders: names.join() === plan.usual.join() ? '' : names.join() || NO_CONTENDERS });
  };
  const checkbox = ({ name, title }: Entrant): JSX.Element => (
    <CheckField
      key={name}
      label={title}
      value={ticked.includes(name) ? YES : ''}
      onChange={(value) => setTicked(name, value === YES)}
    />
  );
  const forced = plan.available.filter(({ isForced }) => isForced);
  return (
    <fieldset class="race-contenders">
      <legend>Contenders</legend>
      {plan.available.filter(({ isForced }) => !isForced).map(checkbox)}
      {forced.length > 0 && (
        <Disclosure summary="BXC with one method forced" isInUse={forced.some(({ name }) => ticked.includes(name))}>
          {forced.map(checkbox)}
        </Disclosure>
      )}
    </fieldset>
  );
}

function statusText({ phase, size }: RaceState, plan: RacePlan): string {
  if (plan.entrants.length === 0) return 'Tick at least one contender.';
  return {
    ready: 'Press Start to race in this browser.',
    running: `Measuring ${(size ?? plan.sizes[0]).toLocaleString('en')} digits…`,
    stopped: 'Stopped. The results so far are kept.',
    finished: 'Finished.',
  }[phase];
}

/** A button that keeps its place and the keyboard's focus while it is disabled. */
function Action(props: { label: string; class?: string; isEnabled: boolean; onClick: () => void }): JSX.Element {
  return (
    <button
      type="button"
      class={props.class}
      aria-disabled={!props.isEnabled}
      onClick={props.isEnabled ? props.onClick : undefined}
    >
      {props.label}
    </button>
  );
}

export function RaceView({ settings, update }: ViewProps<'race'>): JSX.Element {
  const { operation, base, measure, contenders } = settings;
  const input = useMemo(() => ({ operation, base, measure, contenders }), [operation, base, measure, contenders]);
  const { output, error: planError, busy } = useJob('racePlan', input);
  const race = useRace(input);
  const { plan } = output;
  const standings = (busy ? undefined : race.standings) ?? output.standings;
  const error = planError ?? race.error;
  const isRunning = race.phase === 'running';
  const bind = createBinder(settings, update);

  return (
    <div class="view-layout race" data-busy={busy}>
      <section class="card input-panel" aria-label="Race settings">
        <div class="fields">
          <SelectField
            label="Operation"
            value={operation}
            onChange={(value) => update({ operation: value, contenders: '' })}
          >
            <Options of={RACE_OPERATIONS} />
          </SelectField>
          <SelectField label="Base" {...bind('base')}>
            <Options of={BASE_OPTIONS} />
          </SelectField>
          <SelectField label="Measure" value={measure} onChange={(value) => update({ measure: value, contenders: '' })}>
            <Options of={RACE_MEASURES} />
          </SelectField>
        </div>
        {plan && <ContenderFields plan={plan} settings={settings} update={update} />}
        {measure === 'counts' && (
          <p class="hint">Only the textbook algorithms count their operations on single digits.</p>
        )}
      </section>
      <div class="main-column stack">
        <section class="card race-track">
          <div class="card-header">
            <h2>{plan?.title ?? 'Race'}</h2>
            <div class="actions">
              <Action
                label="Start"
                class="primary"
                isEnabled={!isRunning && !planError && Boolean(plan?.entrants.length)}
                onClick={race.start}
              />
              <Action label="Stop" isEnabled={isRunning} onClick={race.stop} />
              <Action
                label="Download CSV"
                isEnabled={Boolean(standings?.csv)}
                onClick={() => download(`race-${operation}-base-${base}-${measure}.csv`, standings?.csv ?? '')}
              />
            </div>
          </div>
          <p class={error ? 'error' : 'hint'} role="status" aria-label="Race">
            {error?.message ?? (plan ? statusText(race, plan) : 'Loading…')}
          </p>
          {plan && standings && (
            <>
              <Chart plan={plan} standings={standings} />
              <Legend plan={plan} standings={standings} />
              <p class="hint">
                The fitted exponent is a line's slope at the largest sizes. An exponent of 2 means that ten times the
                digits cost 100 times as much.
              </p>
            </>
          )}
        </section>
        {plan && standings && <Measurements plan={plan} standings={standings} />}
        {standings && <Crossovers standings={standings} />}
      </div>
    </div>
  );
}
