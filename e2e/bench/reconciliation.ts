import assert from 'node:assert/strict';
import { pick } from '../support/pick';
import { reconcile } from '../support/reconcile';
import type { Catalogue } from './catalogue';
import { round } from './load';
import { withMarketplace } from './marketplace';
import { stockShops } from './shops';
import { completeSale, sampleListed } from './tasks';

const SIZES = [300, 3000];
const PRODUCTS = 1000;
const BUYERS_AT_ONCE = 10;

/** Sales go through checkout instead of being copied in SQL, so that the sandbox has them too. */
export function benchReconciliation({ make }: Catalogue): Promise<void> {
  return withMarketplace(async (market) => {
    await stockShops(market, make(PRODUCTS));
    const listed = await sampleListed(market);
    const rows = [];
    let sales = 0;
    for (const size of SIZES) {
      for (; sales < size; sales += BUYERS_AT_ONCE) {
        await Promise.all(
          Array.from({ length: BUYERS_AT_ONCE }, () =>
            completeSale(market, [pick(listed).variantId]),
          ),
        );
      }
      await market.settle();
      const { result, seconds, peakMegabytes } = await market.measure(() =>
        reconcile(market.url, market.asOwner),
      );
      assert.deepEqual([result.status, result.differences], ['done', []]);
      rows.push({ sales, seconds: round(seconds), 'peak MB': round(peakMegabytes) });
    }
    console.log('\nReconciling all sales so far.');
    console.table(rows);
  });
}
