// The page as Trunk alone builds it, with the engine in files of its own.

import { reportCrash } from "../faults.js";
import { startPage } from "../page.js";

/** @param {unknown} error */
const check = (error) => error instanceof WebAssembly.RuntimeError && reportCrash();
addEventListener("error", (event) => check(event.error));
addEventListener("unhandledrejection", (event) => check(event.reason));

void startPage(async () => {
  await wasm_bindgen({ module_or_path: "rf-boundary-web_bg.wasm" });
  return wasm_bindgen;
});
