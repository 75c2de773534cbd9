import { readBytes } from './spelling.ts';

export const PAGE_BYTES = 65536;

export interface Instance<Routines> {
  readonly routines: Routines;
  readonly memory: WebAssembly.Memory;
}

const compiled: Map<string, WebAssembly.Module> = /* @__PURE__ */ new Map();

export function compile(text: string): WebAssembly.Module {
  const module = new WebAssembly.Module(readBytes(text));
  compiled.set(text, module);
  return module;
}

/** Starts an embedded binary, on a memory of its own. */
export function instantiate<Routines>(text: string, bytes: number): Instance<Routines> | undefined {
  try {
    const module = compiled.get(text) ?? compile(text);
    const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
    return { routines: new WebAssembly.Instance(module, { env: { memory } }).exports as Routines, memory };
  } catch {
    // No WebAssembly, no SIMD, a content security policy against it, or no address space for its memory.
    return undefined;
  }
}
