// dist/rf-boundary.js.

import { assess } from "../assess.js";
import { BoundaryElement } from "../element.js";

// Documentation tools often repeat the script beside each example.
if (!customElements.get("rf-boundary")) {
  Object.assign(globalThis, { RfBoundary: Object.freeze({ assess }) });
  customElements.define("rf-boundary", BoundaryElement);
}
