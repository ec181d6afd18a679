// The <rf-boundary> element.

import { hasCrashed, showFault, startFailure, watchCrash } from "./faults.js";
import { load } from "./load.js";

const STYLE = `
:host { display: block; }
:host([hidden]) { display: none; }
.fault { all: initial; display: block; padding: 16px; border: 2px solid; background: #fdeceb; color: #a3140f;
  font: 15px / 1.45 system-ui, sans-serif; }`;

export class BoundaryElement extends HTMLElement {
  static observedAttributes = ["site", "compact", "theme"];

  #shadow = this.attachShadow({ mode: "open" });
  /** @type {{ mounted?: import("./engine.js").Mounted, unwatch?: () => void } | undefined} */
  #run;
  /** @type {RfBoundary.Result | null} */
  #result = null;

  constructor() {
    super();
    // A constructed sheet passes a strict policy. A browser too old for one still gets its message.
    if (this.#shadow.adoptedStyleSheets) {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(STYLE);
      this.#shadow.adoptedStyleSheets = [sheet];
    }
  }

  get result() {
    return this.#result;
  }

  connectedCallback() {
    if (!this.#run) void this.#start();
  }

  disconnectedCallback() {
    // An element that is only being moved keeps what the user has typed.
    queueMicrotask(() => this.isConnected || this.#stop());
  }

  /**
   * @param {string} name
   * @param {string | null} before
   * @param {string | null} value
   */
  attributeChangedCallback(name, before, value) {
    const mounted = this.#run?.mounted;
    if (!mounted || hasCrashed()) return;
    if (name === "compact") mounted.setCompact(value !== null);
    else if (name === "theme") mounted.setTheme(value);
    else if (value !== null) {
      this.#result = null;
      mounted.setSite(value);
    } else if (before !== null) {
      this.#stop();
      void this.#start();
    }
  }

  async #start() {
    /** @type {{ mounted?: import("./engine.js").Mounted, unwatch?: () => void }} */
    const run = (this.#run = {});
    const isCurrent = () => this.#run === run;
    try {
      const engine = await load();
      if (!isCurrent()) return;
      run.unwatch = watchCrash((message) => this.#fail(message));
      if (hasCrashed()) return;
      const root = document.createElement("div");
      this.#shadow.replaceChildren(root);
      run.mounted = engine.mount(root, {
        site: this.getAttribute("site"),
        compact: this.hasAttribute("compact"),
        theme: this.getAttribute("theme"),
        onResult: (json) => isCurrent() && this.#tell("result", JSON.parse(json)),
        onError: (message) => isCurrent() && this.#tell("failure", { message }),
      });
    } catch (error) {
      if (isCurrent() && !hasCrashed()) this.#fail(startFailure(error));
    }
  }

  #stop() {
    this.#run?.unwatch?.();
    if (!hasCrashed()) this.#run?.mounted?.unmount();
    this.#run = undefined;
    this.#result = null;
  }

  /** @param {string} message */
  #fail(message) {
    const root = document.createElement("div");
    showFault(root, message);
    this.#shadow.replaceChildren(root);
    this.#tell("failure", { message });
  }

  /**
   * @param {"result" | "failure"} type
   * @param {RfBoundary.Result | { message: string }} detail
   */
  #tell(type, detail) {
    this.#result = "antennas" in detail ? detail : null;
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}
