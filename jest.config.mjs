import { availableParallelism } from 'node:os';

const onNodeModules = {
  testRunner: '<rootDir>/server/test/runner/run-file.mjs',
  transform: {},
  testMatch: ['**/*.test.ts'],
};

export default {
  // More than there are cores, as these tests spend some of their time waiting.
  maxWorkers: Math.min(availableParallelism() + 1, 4),
  testTimeout: 60_000,
  projects: [
    {
      ...onNodeModules,
      displayName: 'unit',
      roots: ['shared/src', 'server/lint', 'server/openapi', 'server/sandbox', 'client'],
      modulePathIgnorePatterns: ['/\\.next/'],
    },
    {
      ...onNodeModules,
      displayName: 'server',
      roots: ['server/src', 'server/test'],
      globalSetup: '<rootDir>/server/test/start-database.mjs',
      globalTeardown: '<rootDir>/server/test/stop-database.mjs',
    },
  ],
};
