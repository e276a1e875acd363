import { describe, expect, test } from '@jest/globals';
import { useMarket } from '../market';
import { World } from './world';

// A longer run: MODEL_OPERATIONS=5000 MODEL_SEED=7 npm test -- server/test/model
const OPERATIONS = Number(process.env.MODEL_OPERATIONS ?? 120);
const SEED = Number(process.env.MODEL_SEED ?? 20_300);
const BETWEEN_CHECKS = Math.max(60, OPERATIONS / 25);

describe.each([
  { title: 'with holds', connectMode: 'platform', usesHolds: true, operations: OPERATIONS },
  {
    title: 'in platform mode',
    connectMode: 'platform',
    usesHolds: false,
    operations: OPERATIONS / 2,
  },
  { title: 'in seller mode', connectMode: 'seller', usesHolds: false, operations: OPERATIONS / 2 },
])('$title', ({ title, connectMode, usesHolds, operations }) => {
  const market = useMarket({ connectMode });

  test(
    `after ${operations} random operations the model, the ledger and the sandbox agree`,
    async () => {
      const world = new World(market, usesHolds, SEED);
      await world.open();
      for (let done = 1; done <= operations; done += 1) {
        await world.doSomething();
        if (done % BETWEEN_CHECKS === 0 || done === operations) await world.check();
      }
      expect(Object.keys(world.counts).length).toBeGreaterThanOrEqual(usesHolds ? 18 : 11);
      if (process.env.MODEL_OPERATIONS)
        process.stdout.write(`${title}: ${JSON.stringify(world.counts)}\n`);
    },
    60_000 + operations * 1000,
  );
});
