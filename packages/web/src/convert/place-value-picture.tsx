// A table that shows what each digit of a numeral contributes to its value.
import type { JSX } from 'preact';
import { Numeral } from '../controls/numeral.tsx';
import { Scroller } from '../controls/scroller.tsx';
import type { Place, PlaceValues } from '../worker/place-values.ts';

/** If no digit of the system exceeds this, a digit is drawn as that many counters. Otherwise it is drawn as a bar. */
const MAX_COUNTERS = 20;

function DigitAmount({ digit, maxDigit }: { digit: number; maxDigit: number }): JSX.Element {
  const signClass = digit < 0 ? ' negative-digit' : '';
  if (maxDigit > MAX_COUNTERS)
    return <span class={`bar${signClass}`} style={{ '--filled-fraction': Math.abs(digit) / maxDigit }} />;
  return (
    <span class={`counters${signClass}`}>
      {Array.from({ length: Math.abs(digit) }, (_, index) => (
        <i key={index} />
      ))}
    </span>
  );
}

export function PlaceValuePicture({ picture }: { picture: PlaceValues }): JSX.Element {
  const { side, base, negative, places, maxDigit, total, meaning } = picture;
  const title = `${side === 'from' ? 'The source' : 'The answer'}, in base ${base}`;
  const repeats = places.some((place) => place.repeats);
  const row = (name: string, heading: string, content: (place: Place) => JSX.Element | string): JSX.Element => (
    <tr class={name}>
      <th scope="row">{heading}</th>
      {places.map((place) => (
        <td key={place.exponent} class={place.exponent === -1 ? 'after-point' : undefined}>
          {content(place)}
        </td>
      ))}
    </tr>
  );

  return (
    <div class="picture">
      <h3>{title}</h3>
      <Scroller class="places" label={`${title}, place by place`}>
        <table>
          <tbody>
            {row('powers', 'Place', ({ exponent, role }) =>
              role === 'sign' ? (
                'sign'
              ) : (
                <>
                  {role === 'negative' && '−'}
                  {base < 0 ? `(${base})` : base}
                  <span class="visually-hidden"> to the power of </span>
                  <sup>{exponent}</sup>
                </>
              ),
            )}
            {row('symbols', 'Digit', ({ symbol, repeats, digit }) => (
              <>
                <span class={repeats ? 'period' : undefined}>{symbol}</span>
                <DigitAmount digit={digit} maxDigit={maxDigit} />
              </>
            ))}
            {row('products', 'Means', ({ digit, weight }) => `${digit}\u00A0× ${weight}`)}
            {row('contributions', 'Worth', ({ contribution }) => contribution)}
          </tbody>
        </table>
      </Scroller>
      <p>
        {repeats ? 'With the marked digits repeated for ever, the' : 'The'} places{negative && ', with the minus sign,'}{' '}
        add up to{' '}
        <b>
          <Numeral text={total} limit={80} />
        </b>{' '}
        in decimal
        {meaning !== undefined && (
          <>
            , which here stands for <b class="numeral">{meaning}</b>
          </>
        )}
        .
      </p>
    </div>
  );
}
