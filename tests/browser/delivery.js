// Shared by the tests of what scripts/build delivers.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

import { ROOT } from "./harness.js";

/** The code blocks of docs/embedding.md, by the file name after their language. */
export const EXAMPLES = Object.fromEntries(
  [...readFileSync(path.join(ROOT, "docs/embedding.md"), "utf8").matchAll(/^```\w+ (\S+)\n([^]*?)^```/gm)].map(
    ([, name, code]) => [name, code],
  ),
);

export const STRICT = { "content-security-policy": EXAMPLES["policy.txt"].trim() };

/** What the command line makes of a site. */
export function nativeResult(site) {
  const program = path.join(ROOT, "target/release/rf-boundary");
  return JSON.parse(execFileSync(program, ["assess", "-", "--json"], { input: site, encoding: "utf8" }));
}

/** Dfront for the public and for workers, as `answer` reads them off the page. */
export function fronts(result) {
  return [result.antennas[0].public.front_m, result.antennas[0].occupational.front_m];
}

export function scratch(t) {
  const folder = mkdtempSync(path.join(tmpdir(), "rf-boundary-"));
  t.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Puts a folder's files on the server, under `prefix`. */
export function host(app, prefix, folder, headers) {
  for (const name of readdirSync(folder)) app.serve(prefix + name, readFileSync(path.join(folder, name)), headers);
}

/** Collects what breaks the page's content security policy in `window.violated`. Call it before the page loads. */
export function watchPolicy(page) {
  return page.addInitScript(() => {
    window.violated = [];
    addEventListener("securitypolicyviolation", (event) => window.violated.push(event.violatedDirective));
  });
}
