// Optimises each module in place. One process does them all, because wasm-opt takes a second to start.
// Usage: node shrink.js BINARYEN_PACKAGE MODULE...

import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";

/**
 * @typedef {{
 *   setFeatures(features: number): void,
 *   optimize(): void,
 *   runPasses(passes: string[]): void,
 *   emitBinary(): Uint8Array,
 *   dispose(): void,
 * }} Module
 * @typedef {{
 *   Features: Record<string, number>,
 *   readBinary(bytes: Uint8Array): Module,
 *   setOptimizeLevel(level: number): void,
 *   setShrinkLevel(level: number): void,
 *   setOneCallerInlineMaxSize(size: number): void,
 *   setLowMemoryUnused(unused: boolean): void,
 * }} Binaryen
 */

/** What Rust emits for wasm32, and no more. */
const FEATURES = [
  "BulkMemory",
  "BulkMemoryOpt",
  "CallIndirectOverlong",
  "Multivalue",
  "MutableGlobals",
  "NontrappingFPToInt",
  "ReferenceTypes",
  "SignExt",
];

const [installed, ...files] = process.argv.slice(2);
/** @type {unknown} */
const imported = await import(pathToFileURL(path.join(installed, "index.js")).href);
const binaryen = /** @type {{ default: Binaryen }} */ (imported).default;

// Inlining a larger function saves few bytes, and leaves less for the packer to match.
binaryen.setOneCallerInlineMaxSize(100);
// The lowest addresses are the far end of the stack, so small offsets can be folded into loads.
binaryen.setLowMemoryUnused(true);
for (const file of files) {
  const isForSpeed = path.basename(file).includes("worker");
  binaryen.setOptimizeLevel(isForSpeed ? 3 : 2);
  binaryen.setShrinkLevel(isForSpeed ? 0 : 2);
  const module = binaryen.readBinary(readFileSync(file));
  module.setFeatures(FEATURES.reduce((all, feature) => all | binaryen.Features[feature], 0));
  module.optimize();
  // What the first round inlined gives a second more to remove.
  if (!isForSpeed) module.optimize();
  module.runPasses(["strip-debug", "strip-producers", "strip-target-features"]);
  writeFileSync(file, module.emitBinary());
  module.dispose();
}
