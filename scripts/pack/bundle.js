// Makes classic scripts, each with the engine inside.

import { readFileSync } from "node:fs";
import path from "node:path";

import { build } from "esbuild";

import { shrink } from "./shrink.js";

/**
 * Replaces a part that must be there, so that a change in a tool's output stops the build.
 * @param {string} text
 * @param {string | RegExp} part
 * @param {string} replacement
 */
export function swap(text, part, replacement) {
  const [before, after, ...more] = text.split(part);
  if (after === undefined || more.length > 0) throw new Error(`expected exactly one ${part}`);
  return before + replacement + after;
}

/**
 * The module "packed-engine" of static/js/globals.d.ts.
 * @param {string} folder Trunk's output.
 * @param {import("./notices.js").Crate[]} crates
 * @returns {Promise<import("esbuild").Plugin>}
 */
export async function packedEngine(folder, crates) {
  const packed = await shrink(readFileSync(path.join(folder, "rf-boundary-web_bg.wasm")), crates);
  const bindings = readFileSync(path.join(folder, "rf-boundary-web.js"), "utf8");
  const guarded = swap(bindings, "wasm = instance.exports;", "wasm = guard(instance.exports);");
  const contents = `export const packed = "${packed.toString("base64")}";
    export function bind(guard) { ${guarded}; return wasm_bindgen; }`;
  return {
    name: "packed-engine",
    setup(plugin) {
      plugin.onResolve({ filter: /^packed-engine$/ }, ({ path }) => ({ path, namespace: "engine" }));
      plugin.onLoad({ filter: /./, namespace: "engine" }, () => ({ contents }));
    },
  };
}

/**
 * @param {string} entry
 * @param {import("esbuild").BuildOptions} options
 */
export async function bundle(entry, options) {
  // Syntax older than the engine needs, so that an old browser gets as far as the message that says so.
  const settings = { entryPoints: [entry], bundle: true, minify: true, target: "es2018" };
  const { outputFiles } = await build({ ...settings, ...options, format: "iife", write: false });
  return outputFiles[0].text;
}
