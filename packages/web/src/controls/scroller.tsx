import type { ComponentChildren, JSX } from 'preact';

interface ScrollerProps {
  label: string;
  class: string;
  style?: JSX.CSSProperties;
  children: ComponentChildren;
}

/** A scrolling container for content that may be wider than the page. */
export function Scroller(props: ScrollerProps): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard can scroll only what it can focus.
    <figure class={`scroller ${props.class}`} aria-label={props.label} style={props.style} tabIndex={0}>
      {props.children}
    </figure>
  );
}
