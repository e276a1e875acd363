import type Stripe from 'stripe';
import { z } from 'zod';
import type { Call } from '../api/operation';
import { text } from '../api/params';
import { invalid, mustFind } from '../errors';
import { priceChange } from './change-plan';
import { renderInvoice } from './invoice-view';
import { draftInvoice } from './invoices';
import { planAfter } from './items';
import { isUnderWay } from './subscriptions';
import { updateParams } from './update';

export const previewParams = z.strictObject({
  subscription: text(),
  subscription_details: updateParams
    .pick({
      items: true,
      billing_cycle_anchor: true,
      proration_behavior: true,
      proration_date: true,
    })
    .required({ items: true, proration_behavior: true }),
});

/** The invoice that a plan change would create now. */
export function previewInvoice(call: Call, params: z.output<typeof previewParams>): Stripe.Invoice {
  const { sandbox, owner } = call;
  const details = params.subscription_details;
  const before = mustFind(sandbox.store.subscriptions, owner, params.subscription, 'subscription');
  if (!isUnderWay(before))
    throw invalid('This subscription has no upcoming invoices.', { param: 'subscription' });

  const plan = planAfter(call, before, details.items);
  const proration = {
    prorates: details.proration_behavior === 'always_invoice',
    resetsAnchor: details.billing_cycle_anchor?.type === 'now',
    date: details.proration_date,
  };
  // Stripe would return the next renewal's invoice instead.
  if (!proration.prorates && !proration.resetsAnchor)
    throw invalid('The sandbox previews only a change that is invoiced immediately.');
  const { lines, period } = priceChange(sandbox, before, plan, proration);
  const draft = draftInvoice(sandbox, { ...before, ...plan }, 'subscription_update', lines, period);
  return {
    ...renderInvoice({ ...draft, id: `upcoming_${draft.id}` }, sandbox),
    status: 'draft',
    attempted: false,
    number: null,
    hosted_invoice_url: null,
  };
}
