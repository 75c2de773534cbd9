import type { JSX, Ref } from 'preact';
import { useId } from 'preact/hooks';
import { type FieldProps, NO_AUTOCORRECT } from './fields.tsx';
import { RESULT_ID } from './result.tsx';
import { MAX_MIRRORED_LENGTH, Underlined } from './underlined.tsx';

interface SourceFieldProps extends FieldProps {
  placeholder: string;
  errorPosition: number | undefined;
  /** Whether Enter starts a new line. */
  multiline?: boolean;
  fieldRef?: Ref<HTMLTextAreaElement>;
}

/**
 * The main input of a view. A transparent copy of its text, the mirror, lies behind the textarea. The mirror makes the
 * field grow with its text and underlines an error, which a textarea cannot do.
 */
export function SourceField({
  label,
  value,
  onChange,
  placeholder,
  errorPosition,
  multiline,
  fieldRef,
}: SourceFieldProps): JSX.Element {
  const id = useId();
  const isLong = value.length > MAX_MIRRORED_LENGTH;
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <div class="source" data-size={isLong ? 'long' : value.length > 40 ? 'medium' : 'short'}>
        <div class="mirror" aria-hidden="true">
          {!isLong && <Underlined text={value} at={errorPosition} />}{' '}
        </div>
        <textarea
          {...NO_AUTOCORRECT}
          id={id}
          ref={fieldRef}
          rows={1}
          enterkeyhint={multiline ? 'enter' : 'done'}
          placeholder={placeholder}
          value={value}
          aria-invalid={errorPosition !== undefined}
          aria-describedby={errorPosition === undefined ? undefined : RESULT_ID}
          onInput={(event) => onChange(event.currentTarget.value)}
          onKeyDown={(event) => {
            if (event.key === 'Enter' && !multiline && !event.isComposing) event.preventDefault();
          }}
        />
      </div>
    </div>
  );
}
