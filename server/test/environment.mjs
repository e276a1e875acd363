import { TestEnvironment } from 'jest-environment-node';
import { runInContext } from 'node:vm';

const BUILT_INS =
  'Array, Boolean, Error, JSON, Map, Math, Number, Object, Promise, Reflect, Set, String, Symbol';

/**
 * In Jest's sandbox each use of a global leaves the JavaScript engine, and Drizzle uses `Object`
 * millions of times. A constant of the same name is found first, and at once.
 */
export default class extends TestEnvironment {
  async setup() {
    await super.setup();
    runInContext(`const { ${BUILT_INS} } = globalThis;`, this.getVmContext());
  }
}
