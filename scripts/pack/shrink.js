// Makes the WebAssembly module small enough for the single file's 700 kB.

import { readFileSync } from "node:fs";
import path from "node:path";
import { buffer } from "node:stream/consumers";

import lzma from "lzma-native";

/** encoding_rs's tables of Chinese, Japanese and Korean characters. */
const TABLES = [
  "BIG5_LOW_BITS",
  "GB2312_HANZI",
  "JIS0208_LEVEL1_KANJI",
  "JIS0208_LEVEL2_AND_ADDITIONAL_KANJI",
  "JIS0212_KANJI",
  "KSX1001_HANGUL",
  "KSX1001_HANJA",
];
/** Shorter stretches of a table might also occur elsewhere. */
const LEAST_BYTES = 64;
/** liblzma's flag for its slowest search. */
const EXTREME = 1 << 31;

/**
 * The workbook reader links every encoding that XML may declare, though a workbook may only be UTF-8 or UTF-16.
 * No Cargo feature leaves the tables out, and they hardly compress. Here each entry becomes U+FFFD, so text in those
 * encodings is still valid, and plainly unreadable.
 * @param {Buffer} wasm Changed in place.
 * @param {import("./notices.js").Crate[]} crates
 */
function blankUnusedTables(wasm, crates) {
  const crate = crates.find(({ name }) => name === "encoding_rs");
  if (!crate) return;
  const source = readFileSync(path.join(path.dirname(crate.manifest_path), "src/data.rs"), "utf8");
  for (const name of TABLES) {
    const entries = source.match(new RegExp(`static ${name}: \\[u16; \\d+\\] = \\[([^\\]]*)`))?.[1];
    if (!entries) throw new Error(`encoding_rs has no table ${name}`);
    // A zero marks a gap, and wasm-opt cuts runs of them out of the data.
    for (const stretch of entries.split("0x0000")) {
      // The first and last entry may each have lost a zero byte to a gap.
      const codes = (stretch.match(/0x\w+/g) ?? []).slice(1, -1).map(Number);
      const bytes = Buffer.from(Uint16Array.from(codes).buffer);
      if (bytes.length < LEAST_BYTES) continue;
      const at = wasm.indexOf(bytes);
      if (at < 0 || at !== wasm.lastIndexOf(bytes)) throw new Error(`${name} is not in the module exactly once`);
      wasm.fill("\ufffd", at, at + bytes.length, "utf16le");
    }
  }
}

/**
 * @param {Buffer} wasm
 * @param {import("./notices.js").Crate[]} crates
 * @returns {Promise<Buffer>} In xz, which is a fifth smaller than gzip here.
 */
export function shrink(wasm, crates) {
  const copy = Buffer.from(wasm);
  blankUnusedTables(copy, crates);
  // Preset 2 has a dictionary as large as the module. A higher one would only cost the page memory.
  const preset = /** @type {import("lzma-native").Preset} */ (2 | EXTREME);
  return buffer(lzma.createCompressor({ preset }).end(copy));
}
