/** The folder of official schemas and samples, which is kept outside the repository. */
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

export function referencePath(...parts: string[]) {
  return resolve(process.env['REFERENCE_DIR'] || '../shared', ...parts);
}

/** Stops the whole run, so that a missing folder can never pass for conformance. */
export function setup() {
  if (!existsSync(referencePath('data'))) {
    throw new Error(`There is no reference data in ${referencePath()}. Set REFERENCE_DIR.`);
  }
}
