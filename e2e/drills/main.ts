// npm run drills [-- [--short] [DRILL…]]
import { parseArgs } from 'node:util';
import { waitUntil } from '../support/wait';
import { audit, catchUp } from './audit';
import { checkFailures, type Drill } from './drill';
import { kills } from './kills';
import { limits } from './limits';
import { mailAndStorage, postgres, stripe } from './outages';
import { replicas } from './replicas';
import { withRig } from './rig';
import { startStream } from './stream';

const DRILLS = new Map(
  Object.entries({ kills, postgres, stripe, 'mail-and-storage': mailAndStorage, replicas, limits }),
);

const { values, positionals } = parseArgs({
  options: { short: { type: 'boolean', default: false } },
  allowPositionals: true,
});

function hold(drill: Drill): Promise<string> {
  return withRig(drill, async (rig) => {
    const stream = await startStream(rig);
    const { told } = stream;
    let trouble: string;
    try {
      await waitUntil('the stream to flow', () => Promise.resolve(told.refunds.length > 0));
      trouble = await drill.run(rig, stream, values.short);
    } finally {
      await stream.stop();
    }
    const seconds = await catchUp(rig);
    checkFailures(drill, stream);
    await audit(rig, stream);
    await drill.check?.(rig, stream);

    const failed = [...told.failures].map(([kind, count]) => `${count} × ${kind}`).join(', ');
    return [
      `${trouble}.`,
      `${told.paidOrders.length} sales, ${told.refunds.length} refunds, ${told.renewals} renewals.`,
      `Failed of ${told.requests}: ${failed || 'none'}.`,
      `Caught up in ${Math.ceil(seconds)} s. Money, stock and the reconciliation agree.`,
    ].join('\n  ');
  });
}

for (const name of positionals.length > 0 ? positionals : DRILLS.keys()) {
  const drill = DRILLS.get(name);
  console.log(`\n${name}`);
  try {
    if (!drill)
      throw new Error(`There is no such drill. There are: ${[...DRILLS.keys()].join(', ')}.`);
    console.log(`  ${await hold(drill)}`);
  } catch (error) {
    console.error(error);
    process.exitCode = 1;
  }
}
