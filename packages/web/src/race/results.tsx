// A race's results as text: the legend with the exponents, the crossovers, and every measurement.
import type { JSX } from 'preact';
import { Scroller } from '../controls/scroller.tsx';
import type { RacePlan, Standings } from '../worker/race.ts';
import { LineSample } from './line-style.tsx';

interface ResultsProps {
  plan: RacePlan;
  standings: Standings;
}

export function Legend({ plan, standings }: ResultsProps): JSX.Element {
  return (
    <table class="race-table race-legend" aria-label="Exponents">
      <thead>
        <tr>
          <th scope="col">Contender</th>
          <th scope="col">Fitted exponent</th>
          <th scope="col">In theory</th>
        </tr>
      </thead>
      <tbody>
        {plan.entrants.map(({ name, title, index, theory }, row) => (
          <tr key={name}>
            <th scope="row">
              <span>
                <LineSample index={index} />
                {title}
              </span>
            </th>
            <td>{standings.series[row].exponent?.toFixed(2) ?? '–'}</td>
            <td>{theory ?? '–'}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Crossovers({ standings: { crossovers } }: Pick<ResultsProps, 'standings'>): JSX.Element {
  return (
    <section class="card race-crossovers">
      <h2>Who overtakes whom</h2>
      {crossovers.length === 0 ? (
        <p class="hint">No contender has overtaken another.</p>
      ) : (
        <ul>
          {crossovers.map(({ winner, loser, size }) => (
            <li key={`${winner} ${loser}`}>
              <b>{winner}</b> overtakes <b>{loser}</b> at about {size} digits.
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}

export function Measurements({ plan, standings }: ResultsProps): JSX.Element {
  return (
    <section class="card">
      <h2>Measurements</h2>
      <Scroller class="race-measurements" label="Measurements">
        <table class="race-table" style={{ '--grid-columns': plan.entrants.length + 1 }}>
          <thead>
            <tr>
              <th scope="col">Digits</th>
              {plan.entrants.map(({ name, title }) => (
                <th key={name} scope="col">
                  {title}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {plan.sizes.map((size, row) => (
              <tr key={size}>
                <th scope="row">{size.toLocaleString('en')}</th>
                {standings.series.map(({ cells }, column) => (
                  <td key={column} class={cells[row].value === undefined ? 'hint' : undefined}>
                    {cells[row].text}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <p class="hint">
        {plan.operands} Every result is checked first. A size is skipped if it is forecast to be too slow.
      </p>
    </section>
  );
}
