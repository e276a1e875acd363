import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fingerprint } from './fingerprint.mjs';
import { ROOT } from './folders.mjs';
import { tryLock } from './lock.mjs';

/**
 * @typedef {object} Step
 * @property {string} title
 * @property {string[]} inputs Files and folders, relative to the project's root.
 * @property {string} output The folder that the step writes to.
 * @property {() => Promise<void>} run
 */

/**
 * Runs the steps whose inputs have changed, in parallel. Exits the process if one fails.
 * @param {...Step} steps
 * @returns {Promise<void>}
 */
export async function build(...steps) {
  if (steps.every(isUpToDate)) return;
  const unlock = await waitForLock();
  await Promise.all(steps.filter((step) => !isUpToDate(step)).map(runStep));
  unlock();
}

/** @returns {Promise<() => void>} */
async function waitForLock() {
  for (let attempt = 0; ; attempt += 1) {
    const unlock = await tryLock(ROOT, 'build');
    if (unlock) return unlock;
    if (attempt === 0) console.log('Waiting for another build in this folder…');
    await sleep(250);
  }
}

/** @param {Step} step */
async function runStep(step) {
  console.log(`${step.title}…`);
  const startedAt = performance.now();
  try {
    // Computed before the step runs, so that a file saved during the step counts as a change.
    const stamp = stampOf(step);
    rmSync(stampFile(step), { force: true });
    await step.run();
    writeFileSync(stampFile(step), stamp);
  } catch (error) {
    console.error(`${step.title} failed:\n${error instanceof Error ? error.message : error}`);
    process.exit(1);
  }
  console.log(`${step.title}: done in ${((performance.now() - startedAt) / 1000).toFixed(1)} s`);
}

/** @param {Step} step */
function isUpToDate(step) {
  const file = stampFile(step);
  return existsSync(file) && readFileSync(file, 'utf8') === stampOf(step);
}

/** @param {Step} step */
function stampOf({ inputs }) {
  return `${process.platform}-${process.arch} ${fingerprint(ROOT, inputs)}`;
}

/**
 * The stamp is stored in the output folder, so that deleting the output reruns the step.
 * @param {Step} step
 */
function stampFile({ output }) {
  return join(ROOT, output, '.built-from');
}
