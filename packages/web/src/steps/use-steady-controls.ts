// Keeps the player's controls at one place on the screen, and the current cells in view above them.
import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** The page scrolls to give a working this much height, if the screen has that much above the controls. */
const PREFERRED_HEIGHT_PX = 480;
/** A working cannot be read in less than this height, so the controls move if they are nearer the screen's top. */
const MIN_HEIGHT_PX = 260;
const CELL_MARGIN_PX = 32;

/** Returns the least scroll that brings a range into a view. A range that is too long is shown from its start. */
function scrollNeeded(start: number, end: number, viewStart: number, viewLength: number): number {
  const margin = Math.max(0, Math.min(CELL_MARGIN_PX, (viewLength - (end - start)) / 2));
  return Math.min(start - margin - viewStart, Math.max(0, end + margin - viewStart - viewLength));
}

/** Scrolls only `scroller`. `scrollIntoView` would also scroll the page, and any page that embeds it. */
function reveal(scroller: Element, elements: Iterable<Element>): void {
  const boxes = [...elements].map((element) => element.getBoundingClientRect());
  if (boxes.length === 0) return;
  const edges = (side: 'left' | 'right' | 'top' | 'bottom'): number[] => boxes.map((box) => box[side]);
  const { x, y } = scroller.getBoundingClientRect();
  scroller.scrollBy(
    scrollNeeded(Math.min(...edges('left')), Math.max(...edges('right')), x, scroller.clientWidth),
    scrollNeeded(Math.min(...edges('top')), Math.max(...edges('bottom')), y, scroller.clientHeight),
  );
}

function revealCurrentStep(lesson: HTMLElement): void {
  const body = lesson.querySelector('.part-body');
  const paper = lesson.querySelector('.paper');
  if (paper) {
    body?.scrollTo(0, 0);
    // If the step's cells do not all fit, as in a long division, the lowest one that it writes matters most.
    const written = [...paper.querySelectorAll('.bxc-just-written')];
    reveal(paper, paper.querySelectorAll('.bxc-highlighted'));
    reveal(paper, written);
    reveal(paper, written.slice(-1));
  } else if (body) reveal(body, body.querySelectorAll('[aria-current]'));
}

const controlsBottom = (lesson: HTMLElement | null): number | undefined =>
  lesson?.querySelector('.player')?.getBoundingClientRect().bottom;

/** Sizes the lesson and scrolls the page so that the lesson, whose last row is the controls, ends at `bottom`. */
function endLessonAt(lesson: HTMLElement, bottom: number): void {
  const height = Math.min(bottom, Math.max(bottom - lesson.getBoundingClientRect().top, PREFERRED_HEIGHT_PX));
  lesson.style.setProperty('--lesson-height', `${height}px`);
  scrollBy(0, lesson.getBoundingClientRect().bottom - bottom);
}

/**
 * Returns a function to call just before the user changes the step. Other changes of step, such as following a link,
 * never scroll the page.
 */
export function useSteadyControls(lessonRef: RefObject<HTMLElement>, step: number, content: unknown): () => void {
  const heldBottom = useRef<number | undefined>(undefined);
  useLayoutEffect(() => {
    const lesson = lessonRef.current;
    const held = heldBottom.current;
    heldBottom.current = undefined;
    if (!lesson) return;
    if (held !== undefined && (step !== 0 || held !== controlsBottom(lesson)))
      endLessonAt(lesson, Math.min(innerHeight, Math.max(held, MIN_HEIGHT_PX)));
    if (step !== 0) revealCurrentStep(lesson);
  }, [step, content]);
  return (): void => {
    heldBottom.current = controlsBottom(lessonRef.current);
  };
}
