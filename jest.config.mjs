import { availableParallelism } from 'node:os';

const typescript = {
  extensionsToTreatAsEsm: ['.ts', '.tsx'],
  transform: {
    '^.+\\.tsx?$': [
      '@swc/jest',
      {
        jsc: {
          target: 'es2022',
          experimental: { keepImportAttributes: true },
          transform: { react: { runtime: 'automatic' } },
        },
      },
    ],
  },
};

export default {
  // More than there are cores, as these tests spend much of their time waiting.
  maxWorkers: Math.min(availableParallelism() + 1, 4),
  // A worker never lets go of a test file's modules, and slows down as they pile up.
  workerIdleMemoryLimit: '700MB',
  testTimeout: 60_000,
  projects: [
    {
      ...typescript,
      displayName: 'unit',
      roots: ['shared/src', 'server/lint', 'server/openapi', 'server/sandbox', 'client'],
      moduleNameMapper: { '^@/(.*)$': '<rootDir>/client/$1' },
      modulePathIgnorePatterns: ['/\\.next/'],
      testMatch: ['**/*.test.ts'],
    },
    {
      ...typescript,
      displayName: 'server',
      roots: ['server/src', 'server/test'],
      testMatch: ['**/*.test.ts'],
      testEnvironment: '<rootDir>/server/test/environment.mjs',
      globalSetup: '<rootDir>/server/test/start-database.mjs',
      globalTeardown: '<rootDir>/server/test/stop-database.mjs',
    },
  ],
};
