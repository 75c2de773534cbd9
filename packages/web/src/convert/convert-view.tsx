import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { type Example, Examples } from '../controls/examples.tsx';
import { binder } from '../controls/fields.tsx';
import { counted, OwnSymbols } from '../controls/numeral.tsx';
import { LONGEST_RESULT, limitFor, Result } from '../controls/result.tsx';
import { SourceField } from '../controls/source-field.tsx';
import { BASES, keyOf, NOTATION_KEYS, type Settings, type WorkingViewProps, YES } from '../link/settings.ts';
import { useQuestion } from '../link/use-question.ts';
import { Steps } from '../steps/steps.tsx';
import { useJob } from '../worker/use-job.ts';
import { Bits } from './bits.tsx';
import { isData } from './data-kinds.ts';
import { FormatFields } from './format-fields.tsx';
import { PlaceValuePicture } from './place-value-picture.tsx';
import { SystemDetails, SystemField } from './system-field.tsx';

const EXAMPLES: Example<'convert'>[] = [
  ['−30 in 8 bits', { numeral: '-30', to: '16', bits: '8' }],
  ['0.1 as a float', { numeral: '0.1', to: 'float32' }],
  ['Fixed point', { numeral: '-7.25', to: '2', bits: '8', fractionBits: '2' }],
  ['Seconds as a time', { numeral: '90061', to: 'time' }],
  ['A fraction in base 3', { numeral: '12.25', to: '3' }],
  ['Spreadsheet column', { numeral: 'XFD', from: 'spreadsheet' }],
  ['Balanced ternary', { numeral: '-47', to: 'balancedTernary' }],
  ['Base −2', { numeral: '-13', to: '-2' }],
  ['Counting in fruit', { numeral: '2026', to: 'alphabet', symbols: '🍎🍌🍒🍇🍋' }],
  ['A short UUID', { numeral: '123e4567-e89b-12d3-a456-426614174000', from: 'uuid', to: 'base58' }],
  ['Text as base64', { numeral: 'Hello, world', from: 'text', to: 'base64' }],
];

function swapped(settings: Settings['convert'], numeral: string): Partial<Settings['convert']> {
  const changes: Partial<Settings['convert']> = {
    numeral,
    from: settings.to,
    to: settings.from === 'auto' ? '10' : settings.from,
    // These may suit only the system that they were chosen for.
    case: '',
    width: '',
    prefix: '',
    suffix: '',
  };
  for (const key of NOTATION_KEYS) {
    changes[key] = settings[keyOf('from', key)];
    changes[keyOf('from', key)] = settings[key];
  }
  return changes;
}

export function ConvertView({ settings, update: change, carry, boardLink }: WorkingViewProps<'convert'>): JSX.Element {
  const update = (changes: Partial<Settings['convert']>): void => change({ ...changes, step: '' });
  const input = useQuestion(settings);
  const { output, fault, busy } = useJob('conversion', settings.numeral === '' ? undefined : input);
  const { named = [] } = useJob('systems', null).output;
  const { result, pictures, word, worked, decimal } = output;
  useLayoutEffect(() => {
    const isPlain =
      BASES.includes(settings.from) && settings.fromBits === '' && /^-?[\da-z.]+$/i.test(settings.numeral);
    if (decimal)
      carry('calculate', isPlain ? { expression: settings.numeral, base: settings.from } : { expression: decimal });
  }, [worked]);
  const isNumber = !isData(settings.from) && !isData(settings.to);
  const isFloat =
    /^(?:float:|exam:|u?q\d)/i.test(settings.to) ||
    named.some(({ name, kind }) => name === settings.to && kind === 'float');
  const length = counted(result?.characters ?? 0, 'character');
  const shown = result && {
    ...result,
    length,
    content: <OwnSymbols text={result.text} limit={limitFor(result.readable)} />,
    facts: result.text.length > LONGEST_RESULT ? [] : [length],
  };
  const sides = { settings, update };

  return (
    <div class="desk" data-busy={busy} data-hiding={settings.hide === YES && settings.step !== ''}>
      <Examples view="convert" examples={EXAMPLES} />
      <section class="card entry">
        <h2 class="unseen">Convert</h2>
        <SourceField
          label={isData(settings.from) ? 'Data' : 'Numeral'}
          placeholder="Type or paste"
          multiline={settings.from === 'text'}
          faultAt={result ? undefined : fault?.position}
          {...binder(settings, update)('numeral')}
        />
        <div class="systems">
          <SystemField side="from" named={named} {...sides} />
          <button
            type="button"
            aria-label="Swap the systems"
            onClick={() => update(swapped(settings, result?.text ?? settings.numeral))}
          >
            <svg viewBox="0 0 20 20" aria-hidden="true">
              <path d="M3 6h14l-4-4M17 14H3l4 4" />
            </svg>
          </button>
          <SystemField side="to" named={named} {...sides} />
        </div>
        <SystemDetails side="from" {...sides} />
        <SystemDetails side="to" {...sides} />
        <Result
          shown={shown}
          fault={fault}
          busy={busy}
          source={settings.numeral}
          prompt="The conversion appears as you type."
          onUse={(numeral) => update({ numeral })}
        />
      </section>
      <div class="sheet stack">
        <Steps
          worked={worked}
          absence={isNumber ? 'The working appears here, as on paper.' : 'Text, bytes and UUIDs have no working.'}
          settings={settings}
          update={change}
          boardLink={boardLink}
        />
        {pictures !== undefined && pictures.length > 0 && (
          <section class="card place-values">
            <div class="sheet-head">
              <h2>Place values</h2>
            </div>
            <div class="pictures">
              {pictures.map((picture) => (
                <PlaceValuePicture key={picture.side} picture={picture} />
              ))}
            </div>
          </section>
        )}
      </div>
      <div class="extras">
        {isNumber && <Bits word={word ?? undefined} busy={busy} {...sides} />}
        {isNumber && (
          <section class="card entry options" aria-label="Options">
            <FormatFields isFloat={isFloat} {...sides} />
          </section>
        )}
      </div>
    </div>
  );
}
