// The calculator as a page of its own.

import { showFault, startFailure, watchCrash } from "./faults.js";

/**
 * @param {() => Promise<import("./engine.js").Engine>} load
 * @param {import("./engine.js").Options} [options]
 * @returns {Promise<import("./engine.js").Mounted | undefined>} Undefined if it could not start.
 */
export async function startPage(load, options) {
  const root = /** @type {HTMLElement} */ (document.getElementById("app"));
  watchCrash((message) => {
    // A root of its own, which whatever is left of the engine cannot draw into.
    const main = document.createElement("main");
    showFault(main, message);
    root.replaceWith(main);
  });
  try {
    return (await load()).mount(root, { standalone: true, ...options });
  } catch (error) {
    showFault(root, startFailure(error));
    return undefined;
  }
}
