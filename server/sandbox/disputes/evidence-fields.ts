import { z } from 'zod';
import { text, unsettable } from '../api/params';
import { nulls } from '../api/wire';

export const NO_FILES = nulls(
  'cancellation_policy customer_communication customer_signature duplicate_charge_documentation',
  'receipt refund_policy service_documentation shipping_documentation uncategorized_file',
);

const NO_LONG_TEXTS = nulls(
  'access_activity_log cancellation_policy_disclosure cancellation_rebuttal product_description',
  'duplicate_charge_explanation refund_policy_disclosure refund_refusal_explanation',
  'uncategorized_text',
);

const NO_SHORT_TEXTS = nulls(
  'billing_address customer_email_address customer_name customer_purchase_ip duplicate_charge_id',
  'service_date shipping_address shipping_carrier shipping_date shipping_tracking_number',
);

export const NO_EVIDENCE = { ...NO_FILES, ...NO_LONG_TEXTS, ...NO_SHORT_TEXTS };

export type Evidence = Partial<Record<keyof typeof NO_EVIDENCE, string | null>>;

export const evidenceParams: z.ZodType<Evidence> = z.strictObject(
  Object.fromEntries(
    Object.keys(NO_EVIDENCE).map((field) => [
      field,
      unsettable(field in NO_LONG_TEXTS ? text(20_000) : text()).optional(),
    ]),
  ),
);
