import type { Return, ReturnStatus } from '@markethall/shared';
import { formatMoney } from '@markethall/shared/money';
import type { Area } from '@/components/orders/sales-table';

type Advice = [title: string, text: string];

const FOR_SELLER: Record<ReturnStatus, Advice> = {
  requested: [
    'The buyer waits for an answer',
    'Approve it to have the items sent back, or refund at once.',
  ],
  approved: ['Waiting for the items', 'Refund the buyer once they have arrived.'],
  declined: ['This return was declined', 'The buyer can still call in the marketplace.'],
  escalated: [
    'The marketplace decides',
    'The buyer has called it in. You can still settle this with a refund.',
  ],
  refunded: ['This return is refunded', 'There is nothing more to do.'],
  closed: ['Declined for good', 'The marketplace has decided, and nothing is refunded.'],
  withdrawn: ['The buyer withdrew it', 'They keep the items, and nothing is refunded.'],
};

const FOR_OWNER: Record<ReturnStatus, Advice> = {
  ...FOR_SELLER,
  requested: ['Waiting for the shop', 'The shop answers first, but you can step in.'],
  approved: ['Waiting for the items', 'The shop refunds the buyer once they have arrived.'],
  declined: ['The shop declined it', 'The buyer can still call you in.'],
  escalated: ['This one is yours to decide', 'Read both sides below. Your decision is final.'],
};

/** Where a return stands, in a heading and a sentence. */
export function adviceFor({ status, refund }: Return, area: Area): Advice {
  if (!refund) return (area === 'admin' ? FOR_OWNER : FOR_SELLER)[status];
  const money = formatMoney(refund.amount, refund.currency);
  if (refund.status === 'failed')
    return ['The refund failed', `${money} did not reach the buyer. The order’s page says why.`];
  if (refund.status === 'pending')
    return [`${money} is on its way back`, 'The bank has not confirmed the refund yet.'];
  return [`${money} was refunded`, FOR_SELLER.refunded[1]];
}
