import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Reconciliation } from '../../shared/src/index';
import { getJson } from '../support/client';
import type { Catalogue } from './goods';
import { pick, round } from './load';
import { type Marketplace, withMarketplace } from './marketplace';
import { stockShops } from './shops';
import { buy, sampleListed } from './tasks';

const SIZES = [300, 3000];
const PRODUCTS = 1000;
const BUYERS_AT_ONCE = 10;

/** The sales are real ones, as the sandbox has to know of each. */
export function benchReconciliation({ make }: Catalogue): Promise<void> {
  return withMarketplace(async (market) => {
    await stockShops(market, make(PRODUCTS));
    const listed = await sampleListed(market);
    const rows = [];
    let sales = 0;
    for (const size of SIZES) {
      for (; sales < size; sales += BUYERS_AT_ONCE) {
        await Promise.all(
          Array.from({ length: BUYERS_AT_ONCE }, () => buy(market, [pick(listed).variantId])),
        );
      }
      await market.settle();
      const { seconds, peakMegabytes } = await market.measure(() => reconcile(market));
      rows.push({ sales, seconds: round(seconds), 'peak MB': round(peakMegabytes) });
    }
    console.log('\nReconciling all sales so far.');
    console.table(rows);
  });
}

async function reconcile({ url, asOwner: headers }: Marketplace): Promise<void> {
  const path = `${url}/api/v1/admin/reconciliations`;
  let run = await getJson<Reconciliation>(path, { headers, body: {} });
  while (run.status === 'running') {
    await sleep(200);
    run = await getJson(`${path}/${run.id}`, { headers });
  }
  assert.deepEqual([run.status, run.differences], ['done', []]);
}
