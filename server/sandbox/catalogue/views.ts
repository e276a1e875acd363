import Stripe from 'stripe';
import { nulls } from '../api/wire';
import type { PriceRow, ProductRow } from './rows';

export function renderProduct(product: ProductRow): Stripe.Product {
  return {
    id: product.id,
    object: 'product',
    active: product.active,
    created: product.created,
    default_price: product.defaultPrice,
    description: product.description,
    images: product.images,
    livemode: false,
    marketing_features: [],
    metadata: product.metadata,
    name: product.name,
    shippable: product.shippable,
    type: 'service',
    updated: product.updated,
    url: product.url,
    ...nulls('package_dimensions tax_details'),
  };
}

export function renderPrice(price: PriceRow): Stripe.Price {
  return {
    id: price.id,
    object: 'price',
    active: price.active,
    billing_scheme: 'per_unit',
    created: price.created,
    currency: price.currency,
    livemode: false,
    metadata: price.metadata,
    nickname: price.nickname,
    product: price.product,
    recurring: price.recurring && {
      ...price.recurring,
      usage_type: 'licensed',
      ...nulls('meter trial_period_days'),
    },
    tax_behavior: 'unspecified',
    type: price.recurring ? 'recurring' : 'one_time',
    unit_amount: price.unitAmount,
    unit_amount_decimal: Stripe.Decimal.from(price.unitAmount),
    ...nulls('custom_unit_amount lookup_key tiers_mode transform_quantity'),
  };
}
