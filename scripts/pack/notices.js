// The licences of everything that is compiled into the page.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

/** @typedef {{ name: string, version: string, license: string, authors: string[], manifest_path: string }} Crate */

const TARGET = "wasm32-unknown-unknown";

/** @param {string} command */
function cargo(command) {
  return execFileSync("cargo", [...command.split(" "), "--locked", "--features=web"], { encoding: "utf8", maxBuffer: 1 << 28 });
}

/** @returns {Crate[]} This crate, then those that it links. */
export function linkedCrates() {
  /** @type {Crate[]} */
  const known = JSON.parse(cargo(`metadata --format-version=1 --filter-platform=${TARGET}`)).packages;
  const tree = cargo(`tree --target=${TARGET} --edges=normal,no-proc-macro --prefix=none`).trim().split("\n");
  const [own, ...others] = new Set(tree.map((line) => line.split(" ", 2).join(" ")));
  return [own, ...others.sort()].map((id) => {
    const crate = known.find(({ name, version }) => `${name} v${version}` === id);
    if (!crate) throw new Error(`cargo metadata does not list ${id}`);
    return crate;
  });
}

/**
 * Where a crate gives the choice, its MIT licence; otherwise every licence file it has.
 * @param {Crate} crate
 */
function licence({ name, license, authors, manifest_path }) {
  const folder = path.dirname(manifest_path);
  const files = readdirSync(folder, { withFileTypes: true })
    .filter((file) => file.isFile() && /^(licen[cs]e|copying|notice)/i.test(file.name))
    .map((file) => file.name);
  const offersMit = /\bMIT\b/.test(license) && !license.includes("AND");
  const chosen = offersMit && files.some((file) => /mit/i.test(file)) ? files.filter((file) => /mit|notice/i.test(file)) : files;
  if (chosen.length > 0) return chosen.map((file) => readFileSync(path.join(folder, file), "utf8").trim()).join("\n\n");
  if (!offersMit) throw new Error(`${name} is under ${license} and ships no licence file`);
  return mit(authors.map((author) => author.replace(/ <.*/, "")).join(", ") || `the ${name} authors`);
}

/** @param {string} holders */
function mit(holders) {
  return readFileSync("LICENSE-MIT", "utf8").trim().replace(/^Copyright.*/m, `Copyright (c) ${holders}`);
}

/** @param {Crate[]} crates */
export function notices(crates) {
  const users = new Map([
    [mit("The Rust Project Contributors"), ["The Rust standard library (MIT OR Apache-2.0)"]],
    [
      mit("Tim Perry; Steve Sanderson (xzwasm); 2020 Igalia, S.L. (walloc)"),
      ["xz-decompress (MIT), with XZ Embedded by Lasse Collin and Igor Pavlov (public domain)"],
    ],
  ]);
  for (const crate of crates) {
    const text = licence(crate).replaceAll("\r", "");
    users.set(text, [...(users.get(text) ?? []), `${crate.name} ${crate.version} (${crate.license})`]);
  }
  const sections = [...users].map(([text, names]) => `${"=".repeat(78)}\n${names.join("\n")}\n\n${text}\n`);
  return ["rf-boundary's page contains the following software, under these licences.\n", ...sections].join("\n");
}
