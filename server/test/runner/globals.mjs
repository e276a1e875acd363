// What `@jest/globals` resolves to. The exports are live, so helpers that a worker loaded for an
// earlier file add their hooks to the file that is running now.
import { ModuleMocker } from 'jest-mock';

export let afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, test;

/** `fn`, `spyOn`, `replaceProperty`, `restoreAllMocks` and the like. */
export const jest = new ModuleMocker(globalThis);

export function setGlobals(globals) {
  ({ afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, test } = globals);
}
