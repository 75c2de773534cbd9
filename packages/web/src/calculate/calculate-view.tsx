import { DIGIT_SYMBOLS } from '@bxc/arithmetic/text';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { Disclosure } from '../controls/disclosure.tsx';
import { type Example, Examples } from '../controls/examples.tsx';
import { CheckField, createBinder, Options, SelectField, TextField } from '../controls/fields.tsx';
import { CustomNumeral, Numeral, pluralize } from '../controls/numeral.tsx';
import { type DisplayedResult, displayLimit, MAX_RESULT_LENGTH, Result } from '../controls/result.tsx';
import { SourceField } from '../controls/source-field.tsx';
import { useNarrow } from '../controls/use-narrow.ts';
import { ROUNDINGS, type WorkingViewProps, YES } from '../link/settings.ts';
import { useJobSettings } from '../link/use-job-settings.ts';
import { Steps } from '../steps/steps.tsx';
import type { Answer } from '../worker/calculation.ts';
import { useJob } from '../worker/use-job.ts';
import { BaseField } from './base-field.tsx';
import { Keypad } from './keypad.tsx';
import { OtherBases } from './other-bases.tsx';
import { Reference } from './reference.tsx';
import { WordCard } from './word-card.tsx';

const EXAMPLES: Example<'calculate'>[] = [
  ['Multiplying in base 5', { expression: '1432 × 34', base: '5' }],
  ['Borrowing in binary', { expression: '110001 − 1011', base: '2' }],
  ['A seventh in base 12', { expression: '1 ÷ 7', base: '12' }],
  ['A byte overflows', { expression: '100 + 100', bits: '8', signed: 'yes' }],
  ['One tenth in binary', { expression: '0.1', to: '2' }],
  ['Hex to decimal', { expression: 'C0FFEE', base: '16', to: '10' }],
  ['π in base 12', { expression: 'pi()', to: '12' }],
  ['A logarithm in hex', { expression: 'ln(2)', to: '16' }],
  ['A million digits', { expression: '2^3321928' }],
];

/** Prepares an answer for the result box, with facts about it such as its base and the length of its period. */
function displayAnswer({ text, readable, base, system, exact, notes }: Answer): DisplayedResult {
  const limit = displayLimit(readable);
  if (system !== undefined) {
    const content = <CustomNumeral text={text} limit={limit} />;
    return { text, readable, exact, notes, content, facts: [system], length: pluralize(text.length, 'character') };
  }
  const [mantissa] = text.split(base === 10 ? 'e' : '@');
  const [beforePeriod, period] = mantissa.split(/[()]/);
  const places = beforePeriod.split('.')[1]?.length ?? 0;
  const punctuationCount = [...'-./()'].filter((mark) => mantissa.includes(mark)).length;
  const facts = [`base ${base}`];
  if (period) facts.push(period.length === 1 ? '1 digit repeats' : `${pluralize(period.length, 'digit')} repeat`);
  if (text.includes('/')) facts.push('a fraction, as its period is very long');
  if (!exact) facts.push(pluralize(places, 'place'));
  const content = <Numeral text={text} limit={limit} />;
  return {
    text,
    readable,
    exact,
    notes,
    content,
    facts,
    length: pluralize(mantissa.length - punctuationCount, 'digit'),
  };
}

export function CalculateView({ settings, update, sendToView, boardLink }: WorkingViewProps<'calculate'>): JSX.Element {
  const { expression, base, places, digits: significantDigits, scientific, rounding, bits } = settings;
  const { output, error, busy } = useJob('calculate', useJobSettings(settings));
  const { answer, solution, others, flags, named = [], functions = [] } = output;
  const displayed = useMemo(() => answer && displayAnswer(answer), [answer]);
  const digits = named.find(({ name }) => name === base)?.inputDigits ?? [
    ...DIGIT_SYMBOLS.slice(0, Number(base) || 10),
  ];
  const field = useRef<HTMLTextAreaElement>(null);
  const bind = createBinder(settings, (changes) => update({ ...changes, step: '' }));
  const isNarrow = useNarrow();
  const keypad = <Keypad digits={digits} hasBits={bits !== ''} field={field} />;

  useLayoutEffect(() => {
    if (!answer || answer.system !== undefined || answer.text.length > MAX_RESULT_LENGTH) return;
    sendToView('convert', { numeral: answer.text, from: `${answer.base}`, to: answer.base === 10 ? '2' : '10' });
  }, [answer]);

  return (
    <div class="view-layout" data-busy={busy} data-hide-later-steps={settings.hide === YES && settings.step !== ''}>
      <Examples view="calculate" examples={EXAMPLES} />
      <section class="card input-panel">
        <h2 class="visually-hidden">Calculate</h2>
        <SourceField
          label="Expression"
          placeholder="Type a sum"
          errorPosition={answer ? undefined : error?.position}
          fieldRef={field}
          {...bind('expression')}
        />
        <div class="fields">
          <BaseField label="Input base" named={named.filter(({ inputDigits }) => inputDigits)} {...bind('base')} />
          <BaseField label="Output base" named={named} emptyLabel="The same" {...bind('to')} />
        </div>
        <Result
          displayed={displayed}
          error={error}
          busy={busy}
          source={expression}
          prompt="The answer appears as you type."
          onUse={bind('expression').onChange}
        />
        {isNarrow ? (
          <Disclosure summary="Keypad" isInUse={false}>
            {keypad}
          </Disclosure>
        ) : (
          keypad
        )}
      </section>
      <div class="main-column stack">
        {answer && flags && bits !== '' && <WordCard flags={flags} settings={settings} update={update} />}
        <Steps
          solution={solution}
          emptyMessage={answer && error ? error.message : busy ? 'Working…' : 'The working appears here, as on paper.'}
          settings={settings}
          update={update}
          boardLink={boardLink}
        />
      </div>
      <div class="secondary-panels">
        <section class="card input-panel options" aria-label="Options">
          <Disclosure summary="Work in a word of bits" isInUse={bits !== ''}>
            <TextField label="Word size" placeholder="8, 16, 32, 64" numeric {...bind('bits')} />
            <CheckField label="Signed" {...bind('signed')} />
          </Disclosure>
          <Disclosure
            summary="Round the answer"
            isInUse={places + significantDigits + scientific !== '' || rounding !== 'halfExpand'}
          >
            <TextField label="Places" placeholder="exact" numeric {...bind('places')} />
            <TextField label="Significant digits" placeholder="exact" numeric {...bind('digits')} />
            <SelectField label="Rounding" {...bind('rounding')}>
              <Options of={ROUNDINGS} />
            </SelectField>
            <CheckField label="Scientific, such as 1.5e-7" {...bind('scientific')} />
          </Disclosure>
          <Disclosure summary="What can I type?" isInUse={false}>
            <Reference functions={functions} />
          </Disclosure>
        </section>
        {answer && <OtherBases others={others} busy={busy} />}
      </div>
    </div>
  );
}
