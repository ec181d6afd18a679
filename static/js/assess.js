// A result with no user interface.

import { hasCrashed, startFailure, watchCrash } from "./faults.js";
import { load } from "./load.js";

/** @type {typeof RfBoundary.assess} */
export async function assess(site) {
  const json = typeof site === "string" ? site : (JSON.stringify(site) ?? "");
  const engine = await load().catch((error) => Promise.reject(new Error(startFailure(error))));
  return new Promise((resolve, reject) => {
    // A crash would otherwise leave the promise pending for ever.
    const unwatch = watchCrash((message) => reject(new Error(message)));
    if (!hasCrashed()) engine.assess(json).then(JSON.parse).then(resolve, reject).finally(unwatch);
  });
}
