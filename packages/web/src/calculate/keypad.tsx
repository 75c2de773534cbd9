import type { JSX, RefObject } from 'preact';
import { Toolbar } from '../controls/toolbar.tsx';

const MAX_KEYS_PER_ROW = 9;

const OPERATORS = {
  '+': 'Plus',
  '−': 'Minus',
  '×': 'Times',
  '÷': 'Divided by',
  '^': 'To the power of',
  '(': 'Open bracket',
  ')': 'Close bracket',
  '.': 'Point',
};

const ALGEBRA_KEYS = {
  '√': 'Square root',
  '=': 'Equals',
  x: 'Unknown base',
  '?': 'Unknown digit',
  _: 'Subscript for a base',
};

const BIT_OPERATORS = { '&': 'And', '|': 'Or', '~': 'Not', '<<': 'Shift left', '>>': 'Shift right' };

interface KeypadProps {
  digits: readonly string[];
  hasBits: boolean;
  field: RefObject<HTMLTextAreaElement>;
}

/** On-screen keys that type at the field's caret. They do not focus the field, which would open a phone's keyboard. */
export function Keypad({ digits, hasBits, field }: KeypadProps): JSX.Element {
  const renderKey = (
    caption: string,
    name: string | undefined,
    edit: (textarea: HTMLTextAreaElement) => void,
  ): JSX.Element => (
    <button
      key={caption}
      type="button"
      aria-label={name}
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => {
        if (field.current) edit(field.current);
        field.current?.dispatchEvent(new Event('input'));
      }}
    >
      {caption}
    </button>
  );
  const symbolKey = (symbol: string, name?: string): JSX.Element =>
    renderKey(symbol, name, (textarea) =>
      textarea.setRangeText(symbol, textarea.selectionStart, textarea.selectionEnd, 'end'),
    );

  const base = digits.length;
  const rows = Math.ceil(base / MAX_KEYS_PER_ROW);
  return (
    <div class="keypad" style={{ '--keys-per-row': Math.ceil(base / rows) }}>
      <Toolbar label={`Digits of base ${base}`} class="keys digits">
        {digits.map((digit) => symbolKey(digit))}
      </Toolbar>
      <Toolbar label="Signs" class="keys operators">
        {Object.entries(
          hasBits ? { ...BIT_OPERATORS, ...OPERATORS, '^': 'Exclusive or' } : { ...OPERATORS, ...ALGEBRA_KEYS },
        ).map(([sign, name]) => symbolKey(sign, name))}
        {renderKey('Delete', undefined, deleteBackwards)}
        {renderKey('Clear', undefined, (textarea) => textarea.setRangeText('', 0, textarea.value.length))}
      </Toolbar>
    </div>
  );
}

function deleteBackwards(textarea: HTMLTextAreaElement): void {
  const { selectionStart: start, selectionEnd: end, value } = textarea;
  const previousCharacter = [...value.slice(Math.max(0, start - 2), start)].at(-1) ?? '';
  textarea.setRangeText('', start === end ? start - previousCharacter.length : start, end, 'end');
}
