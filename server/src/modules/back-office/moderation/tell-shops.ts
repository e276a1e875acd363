import type { Queryable } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { newId } from '../../../infra/ids';
import type { Job } from '../../../infra/jobs/job';
import { queueMail } from '../../core';
import { getSeller, listStaff, dashboardUrl } from '../../people';
import type { Decision } from './decision';
import { type DecidedProducts, productsEmail, shopEmail } from './emails';

/** A decision's effect on one shop. Without `products`, the decision was about the shop itself. */
interface ShopNotice {
  sellerId: string;
  products?: DecidedProducts;
}

export function queueShopNotice(
  { jobs }: Deps,
  db: Queryable,
  { action, reason }: Decision,
  news: ShopNotice[],
): Promise<void> {
  const payload = { id: newId('decision'), decision: { action, reason }, news };
  return jobs.enqueue(db, tellShopsJob, payload);
}

/** Sends one email to each of a shop's managers, however many products the decision covers. */
export const tellShopsJob: Job<{ id: string; decision: Decision; news: ShopNotice[] }> = {
  name: 'moderation.tell-shops',
  title: 'moderation',
  async run(deps, { id, decision, news }) {
    const { db } = deps;
    for (const { sellerId, products } of news) {
      const { name: shop } = await getSeller(db, sellerId);
      const occasion = { ...decision, shop, dashboardUrl: dashboardUrl(deps, sellerId, '') };
      for (const to of await listStaff(db, sellerId, 'manager')) {
        await queueMail(deps, db, {
          key: `${id}:${sellerId}:${to.id}`,
          to,
          write: () => (products ? productsEmail(occasion, products) : shopEmail(occasion)),
        });
      }
    }
  },
};
