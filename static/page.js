// Starts the calculator as a page of its own.
/* global wasm_bindgen */

(async () => {
  const root = /** @type {HTMLElement} */ (document.getElementById("app"));
  try {
    await wasm_bindgen({ module_or_path: "rf-boundary-web_bg.wasm" });
    wasm_bindgen.mount(root, { standalone: true });
  } catch (error) {
    const status = /** @type {HTMLElement} */ (document.getElementById("status"));
    status.setAttribute("role", "alert");
    status.textContent =
      typeof WebAssembly === "undefined"
        ? "This calculator needs WebAssembly, which this browser lacks or has switched off."
        : `The calculator could not start. Reload the page, or try a newer browser. (${error})`;
  }
})();
