export const PAGE_BYTES = 65536;

export interface Instance<Routines> {
  readonly routines: Routines;
  readonly memory: WebAssembly.Memory;
}

const compiled: Map<string, WebAssembly.Module> = /* @__PURE__ */ new Map();

export function compile(hex: string): WebAssembly.Module {
  const bytes = new Uint8Array(hex.length / 2);
  // Modulo 39, the codes of 0-9 and a-f are 9 to 24.
  for (let i = 0; i < bytes.length; i++) {
    bytes[i] = 16 * ((hex.charCodeAt(2 * i) % 39) - 9) + ((hex.charCodeAt(2 * i + 1) % 39) - 9);
  }
  const module = new WebAssembly.Module(bytes);
  compiled.set(hex, module);
  return module;
}

/** Starts an embedded binary, on a memory of its own. */
export function instantiate<Routines>(hex: string, bytes: number): Instance<Routines> | undefined {
  try {
    const module = compiled.get(hex) ?? compile(hex);
    const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
    return { routines: new WebAssembly.Instance(module, { env: { memory } }).exports as Routines, memory };
  } catch {
    // No WebAssembly, no SIMD, a content security policy against it, or no address space for its memory.
    return undefined;
  }
}
