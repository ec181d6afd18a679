// A calculator that cannot start, or has crashed, says so. It never leaves a blank page or stale figures.

const CRASHED =
  "The calculator has stopped because of a fault of its own. Do not rely on its last figures. " +
  "Reload the page to start it again.";

/** @type {Set<(message: string) => void>} */
const watchers = new Set();
let crashed = false;

/**
 * @param {(message: string) => void} watcher Called if the engine crashes, or at once if it has.
 * @returns {() => void} Ends the watch.
 */
export function watchCrash(watcher) {
  if (crashed) watcher(CRASHED);
  else watchers.add(watcher);
  return () => void watchers.delete(watcher);
}

export function reportCrash() {
  crashed = true;
  for (const watcher of watchers) watcher(CRASHED);
  watchers.clear();
}

export function hasCrashed() {
  return crashed;
}

/** @param {unknown} error Why the engine did not load. */
export function startFailure(error) {
  if (typeof WebAssembly === "undefined") {
    return "This calculator needs WebAssembly, which this browser lacks or has switched off.";
  }
  return `The calculator could not start. It needs a browser from 2024 or later that allows WebAssembly. (${error})`;
}

/**
 * Puts a message in the place of whatever `root` shows.
 * @param {Element} root
 * @param {string} message
 */
export function showFault(root, message) {
  const alert = document.createElement("p");
  alert.className = "fault";
  alert.setAttribute("role", "alert");
  alert.textContent = message;
  root.textContent = "";
  root.append(alert);
}
