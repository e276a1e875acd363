import { expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { JOBS } from '../../src/application';

// A queued job is stored by its name. Add each new name to the list, and never remove one.
const stored = JSON.parse(readFileSync(new URL('job-names.json', import.meta.url), 'utf8'));

test('every job that a release may have queued still has a handler', () => {
  expect(JOBS.map(({ name }) => name).sort()).toEqual(stored);
});
