import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

const KEY_OFFSETS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowUp: -1,
  ArrowRight: 1,
  ArrowDown: 1,
  Home: Number.NEGATIVE_INFINITY,
  End: Number.POSITIVE_INFINITY,
};

/** A group of buttons with a single tab stop (a roving tabindex). The arrow keys, Home and End move between them. */
export function Toolbar(props: { label: string; class: string; children: ComponentChildren }): JSX.Element {
  const root = useRef<HTMLDivElement>(null);
  const buttons = (): HTMLButtonElement[] => [...(root.current?.querySelectorAll('button') ?? [])];
  const setTabStop = (tabStop: HTMLButtonElement): void => {
    for (const button of buttons()) button.setAttribute('tabindex', button === tabStop ? '0' : '-1');
  };

  useLayoutEffect(() =>
    setTabStop(buttons().find((button) => button.getAttribute('tabindex') === '0') ?? buttons()[0]),
  );

  const moveFocus = (event: KeyboardEvent): void => {
    if (!(event.key in KEY_OFFSETS) || event.altKey || event.metaKey) return;
    event.preventDefault();
    const allButtons = buttons();
    const index = allButtons.indexOf(event.target as HTMLButtonElement) + KEY_OFFSETS[event.key];
    const next = allButtons[Math.max(0, Math.min(allButtons.length - 1, index))];
    setTabStop(next);
    next.focus();
  };

  return (
    <div ref={root} class={props.class} role="toolbar" aria-label={props.label} onKeyDown={moveFocus}>
      {props.children}
    </div>
  );
}
