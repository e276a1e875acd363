import type { Queryable } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { newId } from '../../../infra/ids';
import type { Job } from '../../../infra/jobs/job';
import { queueMail } from '../../core';
import { getSeller, listStaff, shopPageUrl } from '../../people';
import type { Decision } from './decision';
import { type DecidedProducts, productsLetter, shopLetter } from './emails';

/** What a decision meant for one shop. Without `products`, it was about the shop itself. */
interface ShopNews {
  sellerId: string;
  products?: DecidedProducts;
}

export function queueShopNews(
  { jobs }: Deps,
  db: Queryable,
  { action, reason }: Decision,
  news: ShopNews[],
): Promise<void> {
  const payload = { id: newId('decision'), decision: { action, reason }, news };
  return jobs.enqueue(db, tellShopsJob, payload);
}

/** One mail to each of a shop's managers, however many products were decided. */
export const tellShopsJob: Job<{ id: string; decision: Decision; news: ShopNews[] }> = {
  name: 'moderation.tell-shops',
  title: 'moderation',
  async run(deps, { id, decision, news }) {
    const { db } = deps;
    for (const { sellerId, products } of news) {
      const { name: shop } = await getSeller(db, sellerId);
      const occasion = { ...decision, shop, dashboardUrl: shopPageUrl(deps, sellerId, '') };
      for (const to of await listStaff(db, sellerId, 'manager')) {
        await queueMail(deps, db, {
          key: `${id}:${sellerId}:${to.id}`,
          to,
          write: () => (products ? productsLetter(occasion, products) : shopLetter(occasion)),
        });
      }
    }
  },
};
