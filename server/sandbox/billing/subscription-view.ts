import Stripe from 'stripe';
import { nulls, wholeList } from '../api/wire';
import type { Line } from '../catalogue/rows';
import { renderPrice } from '../catalogue/views';
import { DAY } from '../clock';
import type { Sandbox } from '../context';
import { applicationOf } from '../payments/views';
import type { SubscriptionRow } from './rows';

export function renderSubscription(
  subscription: SubscriptionRow,
  sandbox: Sandbox,
): Stripe.Subscription {
  const { id, created, trialDays, canceledAt } = subscription;
  return {
    id,
    object: 'subscription',
    application: applicationOf(subscription.owner),
    application_fee_percent: subscription.applicationFeePercent,
    automatic_tax: { enabled: false, ...nulls('disabled_reason liability') },
    billing_cycle_anchor: subscription.anchor,
    billing_mode: { type: 'flexible', flexible: null },
    billing_schedules: [],
    cancel_at: subscription.cancelAt,
    // With flexible billing, the portal sets `cancel_at` alone.
    cancel_at_period_end: subscription.cancelsAtPeriodEnd,
    canceled_at: canceledAt,
    cancellation_details: {
      reason: canceledAt === null ? null : 'cancellation_requested',
      ...nulls('comment feedback feedback_option'),
    },
    collection_method: 'charge_automatically',
    created,
    currency: subscription.currency,
    customer: subscription.customer,
    description: subscription.description,
    discounts: [],
    ended_at: subscription.endedAt,
    invoice_settings: {
      issuer: { type: 'self' },
      ...nulls('account_tax_ids custom_fields description footer'),
    },
    items: wholeList(
      `/v1/subscription_items?subscription=${id}`,
      subscription.items.map((item) => renderItem(item, subscription, sandbox)),
    ),
    latest_invoice: subscription.latestInvoice,
    livemode: false,
    metadata: subscription.metadata,
    pause_collection: subscription.isCollectionPaused
      ? { behavior: 'void', resumes_at: null }
      : null,
    pending_update: renderPendingUpdate(subscription, sandbox),
    start_date: created,
    status: subscription.status,
    trial_end: trialDays ? created + trialDays * DAY : null,
    trial_start: trialDays ? created : null,
    ...nulls(
      'billing_cycle_anchor_config billing_thresholds customer_account days_until_due',
      'default_payment_method default_source managed_payments next_pending_invoice_item_invoice',
      'on_behalf_of payment_settings pending_invoice_item_interval',
      'pending_setup_intent schedule test_clock transfer_data trial_settings',
    ),
  };
}

function renderPendingUpdate(
  subscription: SubscriptionRow,
  sandbox: Sandbox,
): Stripe.Subscription.PendingUpdate | null {
  if (!subscription.pendingUpdate) return null;
  const { changes, expiresAt, metadata = null } = subscription.pendingUpdate;
  const updated = { ...subscription, ...changes };
  return {
    billing_cycle_anchor: changes.anchor ?? null,
    expires_at: expiresAt,
    metadata,
    subscription_items: updated.items.map((item) => renderItem(item, updated, sandbox)),
    ...nulls('cancel_at_period_end discount discounts trial_end trial_from_plan'),
  };
}

function renderItem(
  item: Line,
  subscription: SubscriptionRow,
  { store }: Sandbox,
): Stripe.SubscriptionItem {
  const price = store.prices.follow(item.price);
  return {
    id: item.id,
    object: 'subscription_item',
    created: subscription.created,
    current_period_end: subscription.period.end,
    current_period_start: subscription.period.start,
    discounts: [],
    metadata: {},
    plan: {
      id: price.id,
      object: 'plan',
      active: price.active,
      amount: price.unitAmount,
      amount_decimal: Stripe.Decimal.from(price.unitAmount),
      billing_scheme: 'per_unit',
      created: price.created,
      currency: price.currency,
      ...subscription.recurring,
      livemode: false,
      metadata: price.metadata,
      nickname: price.nickname,
      product: price.product,
      usage_type: 'licensed',
      ...nulls('meter tiers_mode transform_usage trial_period_days'),
    },
    price: renderPrice(price),
    quantity: item.quantity,
    subscription: subscription.id,
    tax_rates: [],
    ...nulls('billing_thresholds current_trial'),
  };
}
