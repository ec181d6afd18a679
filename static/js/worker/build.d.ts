/** Filled in by `scripts/pack/main.js`. `id` changes with any of the files. */
declare const BUILD: { id: string; script: string; files: string[] };
