// A syntax tree takes over a hundred times the memory of its text, and a JavaScript engine that runs out of heap ends
// the process with no error to catch. A host that knows its heap size can have such an expression refused instead.
import { BXCError } from '@bxc/arithmetic';
import type { Token } from './lexer.ts';

// These sizes were measured on long sums, argument lists and runs of statements.
/** The memory for one node or statement, including a note that may be attached to it. */
const NODE_BYTES = 220;
/** The memory for the value of an argument, which is held until the call ends. */
const ARGUMENT_BYTES = 250;
const BINDING_BYTES = 500;
/** Short expressions never ask for the heap size, which may be slow to find. */
const ALWAYS_ALLOWED_BYTES = 2 ** 22;

let heapSize = (): number => Number.POSITIVE_INFINITY;

/** `bytes` gives the size of the heap. Until this is called, an expression may have any length. */
export function setHeapSize(bytes: () => number): void {
  heapSize = bytes;
}

/** Estimates the memory that one expression needs, over all the ways that it is parsed. */
export class SizeLimit {
  /** Set once the expression has exceeded the limit. */
  error: BXCError | undefined;
  private bytes = 0;
  private maxBytes: number | undefined;

  /** Counts a node or a statement, unless another size is given. */
  add(position: number, bytes: number = NODE_BYTES): void {
    this.bytes += bytes;
    if (this.bytes <= ALWAYS_ALLOWED_BYTES) return;
    this.maxBytes ??= heapSize();
    if (this.bytes <= this.maxBytes) return;
    const message =
      "The expression is too long for the memory available. Split it into several lines, or raise Node's --max-old-space-size.";
    this.error ??= new BXCError('LIMIT_EXCEEDED', message, position);
    throw this.error;
  }

  /** Counts the tokens that take memory and make no node. */
  addToken({ kind, text, position }: Token): void {
    if (kind === 'assignment') this.add(position, BINDING_BYTES);
    else if (kind === 'clause') this.add(position);
    else if (text === ',') this.add(position, ARGUMENT_BYTES);
  }
}
