import { z } from 'zod';
import { boolean, integer, list, metadata, text, webUrl, percent } from '../api/params';
import { priceTerms } from '../catalogue/prices';
import { productData } from '../catalogue/products';

const MAX_TRIAL_DAYS = 730;

const optionalLine = z
  .string()
  .max(5000)
  .optional()
  .transform((value) => value || null);

const shipping = z.strictObject({
  name: text(),
  phone: text().optional(),
  address: z.strictObject({
    line1: text(),
    line2: optionalLine,
    city: optionalLine,
    state: optionalLine,
    postal_code: optionalLine,
    country: optionalLine,
  }),
});

const lineItem = z.strictObject({
  quantity: integer(1, 999_999),
  price: text().optional(),
  price_data: priceTerms
    .extend({ product: text().optional(), product_data: productData.optional() })
    .optional(),
});

export const sessionParams = z.strictObject({
  mode: z.enum(['payment', 'subscription']),
  ui_mode: z.literal('hosted_page').optional(),
  line_items: list(lineItem, 100),
  success_url: webUrl,
  cancel_url: webUrl.optional(),
  customer: text().optional(),
  customer_email: z.email({ pattern: z.regexes.unicodeEmail }).optional(),
  client_reference_id: text(200).optional(),
  expires_at: integer().optional(),
  adaptive_pricing: z.strictObject({ enabled: boolean }).optional(),
  allowed_payment_method_types: list(z.enum(['card', 'us_bank_account'])).optional(),
  excluded_payment_method_types: list(z.enum(['boleto', 'oxxo'])).optional(),
  locale: z.enum(['auto', 'en', 'es']).optional(),
  managed_payments: z.strictObject({ enabled: boolean }).optional(),
  metadata: metadata.optional(),
  payment_intent_data: z
    .strictObject({
      application_fee_amount: integer(),
      transfer_group: text(),
      description: text(1000),
      metadata,
      shipping,
    })
    .partial()
    .optional(),
  subscription_data: z
    .strictObject({
      application_fee_percent: percent,
      trial_period_days: integer(1, MAX_TRIAL_DAYS),
      description: text(500),
      metadata,
    })
    .partial()
    .optional(),
});

export type SessionParams = z.output<typeof sessionParams>;
export type LineItemParams = z.output<typeof lineItem>;
