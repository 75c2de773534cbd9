import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';

const FEEDBACK_MS = 2000;

/** The fallback for a page served over plain HTTP, as on a school's network, where `navigator.clipboard` is missing. */
function copyByCommand(text: string): boolean {
  const onCopy = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', onCopy);
  const copied = document.execCommand('copy');
  document.removeEventListener('copy', onCopy);
  return copied;
}

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyByCommand(text);
  }
}

interface CopyButtonProps {
  text: string;
  /** The accessible name, for a button whose text does not say what it copies. */
  label?: string;
  disabled?: boolean;
  children: string;
}

export function CopyButton({ text, label, disabled, children }: CopyButtonProps): JSX.Element {
  const [feedback, setFeedback] = useState('');
  useEffect(() => {
    if (feedback === '') return undefined;
    const timer = setTimeout(() => setFeedback(''), FEEDBACK_MS);
    return () => clearTimeout(timer);
  }, [feedback]);
  return (
    <span class="copy">
      <button
        type="button"
        aria-label={label}
        disabled={disabled}
        onClick={async () => setFeedback((await copy(text)) ? 'Copied' : 'Not copied')}
      >
        {children}
      </button>
      <span aria-live="polite">{feedback}</span>
    </span>
  );
}
