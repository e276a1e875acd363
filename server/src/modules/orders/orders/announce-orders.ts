import type { WebhookEventType } from '@markethall/shared';
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { announce } from '../../people';
import { getSellerOrder } from './seller-orders';
import type { SellerOrderRow } from './tables';

export function announceOrders(
  deps: Deps,
  tx: Transaction,
  type: Extract<WebhookEventType, `order.${string}`>,
  parts: Pick<SellerOrderRow, 'id' | 'sellerId'>[],
): Promise<void> {
  return announce(
    deps,
    tx,
    parts.map(({ id, sellerId }) => ({
      type,
      sellerIds: [sellerId],
      read: (inside) => getSellerOrder(inside, 'owner', id),
    })),
  );
}
