// Loads the engine from bytes inside the script: nothing can be fetched from file:// or in a sandbox.

import { bind, packed } from "packed-engine";

import { hasCrashed, reportCrash } from "./faults.js";

/** @type {Promise<import("./engine.js").Engine> | undefined} */
let loading;

/** One engine serves every calculator on the page. */
export function load() {
  return (loading ??= instantiate());
}

async function instantiate() {
  // Bundled too, but set up only here, where an old browser's failure becomes a message.
  const { XzReadableStream } = await import("xz-decompress");
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let k = 0; k < text.length; k++) bytes[k] = text.charCodeAt(k);
  /** @type {BlobPart[]} */
  const parts = [];
  // Read through a Response, any failure would become "Failed to fetch".
  const collect = new WritableStream({ write: (part) => void parts.push(part) });
  await new XzReadableStream(new Blob([bytes]).stream()).pipeTo(collect);
  const engine = bind(guard);
  await engine({ module_or_path: await new Blob(parts).arrayBuffer() });
  return engine;
}

/**
 * Anything thrown through Rust leaves its state half changed: a panic, exhausted memory, a failing browser call.
 * Watching the exports catches all of them, and none of the host page's own errors.
 * @param {WebAssembly.Exports} exports
 */
function guard(exports) {
  const guarded = { ...exports };
  for (const [name, call] of Object.entries(exports)) {
    if (typeof call !== "function") continue;
    guarded[name] = (/** @type {unknown[]} */ ...values) => {
      try {
        return call(...values);
      } catch (error) {
        // Deferred, because the engine may be lower on the stack, and still drawing.
        if (!hasCrashed()) queueMicrotask(reportCrash);
        throw error;
      }
    };
  }
  return guarded;
}
