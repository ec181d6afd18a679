// The script inside dist/rf-boundary.html.

import { load } from "../load.js";
import { startPage } from "../page.js";

void startPage(load);
