// Compiles and instantiates a WebAssembly binary that is embedded as text.
import { decodeBinary } from './binary-text.ts';

export const PAGE_BYTES = 65536;

export interface Instance<Routines> {
  readonly routines: Routines;
  readonly memory: WebAssembly.Memory;
}

const compiled: Map<string, WebAssembly.Module> = /* @__PURE__ */ new Map();

export function compile(text: string): WebAssembly.Module {
  const module = new WebAssembly.Module(decodeBinary(text));
  compiled.set(text, module);
  return module;
}

/** Instantiates an embedded binary with its own memory. Returns undefined if the host cannot run it. */
export function instantiate<Routines>(text: string, bytes: number): Instance<Routines> | undefined {
  try {
    const module = compiled.get(text) ?? compile(text);
    const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
    return { routines: new WebAssembly.Instance(module, { env: { memory } }).exports as Routines, memory };
  } catch {
    // The host lacks WebAssembly or SIMD, a content security policy forbids it, or its memory could not be reserved.
    return undefined;
  }
}
