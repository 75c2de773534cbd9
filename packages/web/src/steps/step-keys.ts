// The keys that move through a working. They are those of a slide show, which a presenter's clicker also sends.

export type StepMove = 'back' | 'next' | 'first' | 'last';

const MOVES: Partial<Record<string, StepMove>> = {
  ArrowLeft: 'back',
  ArrowUp: 'back',
  PageUp: 'back',
  ArrowRight: 'next',
  ArrowDown: 'next',
  PageDown: 'next',
  ' ': 'next',
  Home: 'first',
  End: 'last',
};

/** Whether the focused element has its own use for the key. */
function usesKey(target: Element, key: string): boolean {
  if (target.matches('button, [type=checkbox]')) return key === ' ';
  if (target.matches('[type=range]')) return key.startsWith('Arrow');
  if (target.matches('.scroller')) {
    if (key === 'ArrowUp' || key === 'ArrowDown') return target.scrollHeight > target.clientHeight;
    return key.startsWith('Arrow') && target.scrollWidth > target.clientWidth;
  }
  return target.matches('input, select, textarea');
}

/** Returns the move that a key asks for. On the board the keys always apply, and elsewhere only in the Steps card. */
export function moveForKey({ target, key, shiftKey }: KeyboardEvent): StepMove | undefined {
  if (!(target instanceof Element) || usesKey(target, key)) return undefined;
  if (!target.closest('.steps') && !document.querySelector('.board')) return undefined;
  if (shiftKey) return key === ' ' ? 'back' : undefined;
  return MOVES[key];
}
