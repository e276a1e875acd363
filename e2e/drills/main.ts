// npm run drills [-- [--short] [DRILL…]]
import { parseArgs } from 'node:util';
import { waitUntil } from '../support/wait';
import { audit, catchUp } from './audit';
import { checkFailures, type Drill } from './drill';
import { kills } from './kills';
import { limits } from './limits';
import { mailAndStorage, postgres, stripe } from './outages';
import { replicas } from './replicas';
import { restore } from './restore';
import { withRig } from './rig';
import { startTraffic } from './traffic';

const DRILLS = new Map(
  Object.entries({
    kills,
    postgres,
    stripe,
    'mail-and-storage': mailAndStorage,
    replicas,
    limits,
    restore,
  }),
);

const { values, positionals } = parseArgs({
  options: { short: { type: 'boolean', default: false } },
  allowPositionals: true,
});

function runDrill(drill: Drill): Promise<string> {
  return withRig(drill, async (rig) => {
    const traffic = await startTraffic(rig, drill.traffic);
    const { outcomes } = traffic;
    let summary: string;
    try {
      await waitUntil('the first refund', () => Promise.resolve(outcomes.refunds.length > 0));
      summary = await drill.run(rig, traffic, values.short);
    } finally {
      await traffic.stop();
    }
    const seconds = await catchUp(rig);
    checkFailures(drill, traffic);
    await (drill.audit ?? audit)(rig, traffic);
    await drill.check?.(rig, traffic);

    const failed = [...outcomes.failures].map(([kind, count]) => `${count} × ${kind}`).join(', ');
    return [
      `${summary}.`,
      `${outcomes.paidOrders.length} sales, ${outcomes.refunds.length} refunds, ${outcomes.renewals} renewals.`,
      `Failures in ${outcomes.requests} requests: ${failed || 'none'}.`,
      `Caught up in ${Math.ceil(seconds)} s. Money, stock and the reconciliation agree.`,
    ].join('\n  ');
  });
}

for (const name of positionals.length > 0 ? positionals : DRILLS.keys()) {
  const drill = DRILLS.get(name);
  console.log(`\n${name}`);
  try {
    if (!drill)
      throw new Error(`There is no such drill. Choose from: ${[...DRILLS.keys()].join(', ')}.`);
    console.log(`  ${await runDrill(drill)}`);
  } catch (error) {
    console.error(error);
    process.exitCode = 1;
  }
}
