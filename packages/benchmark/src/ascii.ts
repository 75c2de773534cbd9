// Moves ASCII text to and from bytes. Node's Buffer is faster at this than the web's encoders, so it is used if present.

interface NodeBuffer extends Uint8Array {
  write(text: string, encoding: 'latin1'): number;
  toString(encoding?: 'latin1', start?: number, end?: number): string;
}

const buffers = (globalThis as { Buffer?: { allocUnsafe(length: number): Uint8Array } }).Buffer;
const encoder = new TextEncoder();
const decoder = new TextDecoder();

/** Returns bytes for the two functions below. They may hold anything at first. */
export function allocateBytes(length: number): Uint8Array {
  return buffers ? buffers.allocUnsafe(length) : new Uint8Array(length);
}

export function decodeAscii(bytes: Uint8Array, start: number, end: number): string {
  return buffers ? (bytes as NodeBuffer).toString('latin1', start, end) : decoder.decode(bytes.subarray(start, end));
}

export function encodeAscii(text: string, bytes: Uint8Array): void {
  if (buffers) (bytes as NodeBuffer).write(text, 'latin1');
  else encoder.encodeInto(text, bytes);
}
