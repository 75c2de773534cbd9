import { DIGIT_SYMBOLS } from '@bxc/arithmetic/text';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { searchKey } from '../controls/combo-field.tsx';
import { Disclosure } from '../controls/disclosure.tsx';
import { type Example, Examples } from '../controls/examples.tsx';
import { CheckField, createBinder, Options, SelectField, TextField } from '../controls/fields.tsx';
import { abbreviate, CustomNumeral, Numeral, NumeralList, pluralize } from '../controls/numeral.tsx';
import { type DisplayedResult, displayLimit, MAX_RESULT_LENGTH, Result } from '../controls/result.tsx';
import { SourceField } from '../controls/source-field.tsx';
import { useNarrow } from '../controls/use-narrow.ts';
import { ROUNDINGS, type Settings, type WorkingViewProps } from '../link/settings.ts';
import { useJobSettings } from '../link/use-job-settings.ts';
import { Steps } from '../steps/steps.tsx';
import type { Answer } from '../worker/calculation.ts';
import { useJob } from '../worker/use-job.ts';
import { useLastDefined } from '../worker/use-last-defined.ts';
import { AnswerFrame } from './answer-frame.tsx';
import { BaseField } from './base-field.tsx';
import { Keypad } from './keypad.tsx';
import { OtherBases } from './other-bases.tsx';
import { Reference } from './reference.tsx';
import { WordCard } from './word-card.tsx';

const EXAMPLES: Example<'calculate'>[] = [
  ['Multiplying in base 5', { expression: '1432 × 34', base: '5' }],
  ['Borrowing in binary', { expression: '110001 − 1011', base: '2' }],
  ['A seventh in base 12', { expression: '1 ÷ 7', base: '12' }],
  ['Find the base: 31x = 25', { expression: '31x = 25' }],
  ['A byte overflows', { expression: '100 + 100', bits: '8', signed: 'yes' }],
  ['One tenth in binary', { expression: '0.1', to: '2' }],
  ['Hex to decimal', { expression: 'C0FFEE', base: '16', to: '10' }],
  ['π in base 12', { expression: 'pi()', to: '12' }],
  ['A logarithm in hex', { expression: 'ln(2)', to: '16' }],
  ['A sum over a range', { expression: 'sum($k = 1..10, 1/$k) to fraction' }],
  ['A million digits', { expression: '2^3321928' }],
];

/** A longer expression is set in smaller type, of which two lines fit in the field without making it grow. */
const MAX_LARGE_TYPE_LENGTH = 18;
const MAX_UNDO_LABEL_LENGTH = 60;

interface CalculateViewProps extends WorkingViewProps<'calculate'> {
  /** Changes the expression on the user's behalf, in a way that can be undone. */
  replaceExpression: (changes: Partial<Settings['calculate']>) => void;
  /** The settings that Undo restores, if the current expression replaced one of the user's. */
  replaced: Settings['calculate'] | undefined;
}

/** Prepares an answer for the result box, with facts about it such as its base and the length of its period. */
function displayAnswer(answer: Answer): DisplayedResult {
  const { text, readable, base, system, exact, notes, significantDigits, isFractionAsked } = answer;
  const limit = displayLimit(readable);
  if (answer.isList) {
    const items = text === '' ? [] : text.split(', ');
    const content = <NumeralList items={items} isShortened={text.length > limit} />;
    const length = pluralize(items.length, 'item');
    return { text, readable, exact, notes, content, facts: [system ?? `base ${base}`], length };
  }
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
  if (text.includes('/')) facts.push(isFractionAsked ? 'a fraction' : 'a fraction, as too many digits repeat');
  if (!exact)
    facts.push(significantDigits ? pluralize(significantDigits, 'significant digit') : pluralize(places, 'place'));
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

export function CalculateView({
  settings,
  update,
  sendToView,
  boardLink,
  replaceExpression,
  replaced,
}: CalculateViewProps): JSX.Element {
  const { expression, base, places, digits: significantDigits, scientific, rounding, bits } = settings;
  const { output, error, busy } = useJob('calculate', useJobSettings(settings));
  const { answer, solution, others, flags, precisionPhrase } = output;
  const named = useLastDefined(output.named) ?? [];
  const functions = useLastDefined(output.functions) ?? [];
  const displayed = useMemo(() => answer && displayAnswer(answer), [answer]);
  const digits = named.find(({ name }) => searchKey(name) === searchKey(base))?.inputDigits ?? [
    ...DIGIT_SYMBOLS.slice(0, Number(base) || 10),
  ];
  const field = useRef<HTMLTextAreaElement>(null);
  const bind = createBinder(settings, (changes) => update({ ...changes, step: '' }));
  const isNarrow = useNarrow();
  const keypad = <Keypad digits={digits} hasBits={bits !== ''} field={field} />;

  const roundingFields = useRef<HTMLDivElement>(null);

  const isPlaces = precisionPhrase?.option === 'places';
  const precisionButton = precisionPhrase && (
    <span class="suggestion">
      <button
        type="button"
        onClick={() => {
          const { expression, count } = precisionPhrase;
          replaceExpression({ expression, places: isPlaces ? count : '', digits: isPlaces ? '' : count });
          const input = roundingFields.current?.querySelectorAll('input')[isPlaces ? 0 : 1];
          input?.closest('details')?.setAttribute('open', '');
          input?.focus();
        }}
      >
        Set {isPlaces ? 'Places' : 'Significant digits'} to {precisionPhrase.count}
      </button>
    </span>
  );

  useLayoutEffect(() => {
    if (!answer || answer.system !== undefined || answer.text.length > MAX_RESULT_LENGTH) return;
    sendToView('convert', { numeral: answer.text, from: `${answer.base}`, to: answer.base === 10 ? '2' : '10' });
  }, [answer]);

  return (
    <div class="view-layout" data-busy={busy}>
      <Examples view="calculate" examples={EXAMPLES} />
      <section class="card input-panel calculator" data-small-type={expression.length > MAX_LARGE_TYPE_LENGTH}>
        <h2 class="visually-hidden">Calculate</h2>
        <SourceField
          label="Expression"
          placeholder="Type a sum or an equation"
          errorPosition={answer ? undefined : error?.position}
          fieldRef={field}
          {...bind('expression')}
        />
        {replaced && (
          <button type="button" class="undo" onClick={() => update(replaced)}>
            Undo: back to <code>{abbreviate(replaced.expression, MAX_UNDO_LABEL_LENGTH)}</code>
          </button>
        )}
        <div class="fields">
          <BaseField label="Input base" named={named.filter(({ inputDigits }) => inputDigits)} {...bind('base')} />
          <BaseField label="Output base" named={named} emptyLabel="The same" {...bind('to')} />
        </div>
        <AnswerFrame>
          <Result
            displayed={displayed}
            error={error}
            busy={busy}
            source={expression}
            prompt="The answer appears as you type."
            onUse={(suggestion) => replaceExpression({ expression: suggestion })}
            remedy={precisionButton}
          />
        </AnswerFrame>
        {!isNarrow && keypad}
        <div class="calculator-options">
          {isNarrow && (
            <Disclosure summary="Keypad" isInUse={false}>
              {keypad}
            </Disclosure>
          )}
          <div ref={roundingFields}>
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
          </div>
          <Disclosure summary="Work in a word of bits" isInUse={bits !== ''}>
            <TextField label="Word size" placeholder="8, 16, 32, 64" numeric {...bind('bits')} />
            <CheckField label="Signed" {...bind('signed')} />
          </Disclosure>
        </div>
      </section>
      <div class="main-column stack">
        {bits !== '' && (
          <WordCard
            flags={flags}
            busy={busy}
            settings={settings}
            onFlip={(numeral) => replaceExpression({ expression: numeral })}
          />
        )}
        <Steps
          solution={solution}
          emptyMessage={answer && error ? error.message : busy ? 'Working…' : 'The working appears here, as on paper.'}
          settings={settings}
          update={update}
          boardLink={boardLink}
        />
      </div>
      <div class="secondary-panels">
        <section class="card input-panel options" aria-label="Help">
          <Disclosure summary="What can I type?" isInUse={false}>
            <Reference functions={functions} />
          </Disclosure>
        </section>
        {answer && <OtherBases others={others} busy={busy} />}
      </div>
    </div>
  );
}
