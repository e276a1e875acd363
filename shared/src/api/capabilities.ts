import { z } from 'zod';
import { CONNECT_MODES } from '../constants';
import { Amount } from './fields';
import { PaymentMethod } from './orders';
import type { RouteTable } from './route';

const RequestLimit = z.object({ requests: z.int(), seconds: z.int() });

export const Capabilities = z.object({
  /** Of every amount: ISO 4217, in lower case. */
  currency: z.string(),
  /** An amount of 1999 is 19.99 where this is 2. */
  currencyDecimals: z.int(),
  /** Only `live` moves real money. */
  mode: z.enum(['sandbox', 'test', 'live']),
  /** With `platform` a buyer pays once for all shops; with `seller`, once for each. */
  connectMode: z.enum(CONNECT_MODES),
  /** Those that shops may offer. A dry run of a checkout says which its own shops do. */
  paymentMethods: z.array(PaymentMethod),
  deliveryMethods: z.array(z.enum(['shipping', 'pickup', 'digital'])),
  sellerCountries: z.array(z.string()),
  languages: z.array(z.string()),
  /** Whether a new shop, or a new product, waits for the owner before it sells. */
  approvesShops: z.boolean(),
  approvesProducts: z.boolean(),
  sendsMail: z.boolean(),
  hasAssistant: z.boolean(),
  limits: z.object({
    /** What one payment through Stripe may come to. */
    minPayment: Amount,
    maxPayment: Amount,
    linesPerOrder: z.int(),
    quantityPerLine: z.int(),
    variantsPerProduct: z.int(),
    picturesPerProduct: z.int(),
    pictureBytes: z.int(),
    digitalFileBytes: z.int(),
    importBytes: z.int(),
    importRows: z.int(),
    requestBytes: z.int(),
    pageSize: z.int(),
    /** Null where rate limits are off. */
    secretKey: RequestLimit.nullable(),
    /** For each address that uses it. */
    publishableKey: RequestLimit.nullable(),
  }),
});
export type Capabilities = z.infer<typeof Capabilities>;

export const capabilitiesApi = {
  'GET /capabilities': {
    summary: 'What this marketplace offers: currency, mode, ways to pay and deliver, and limits',
    access: 'anyone',
    response: Capabilities,
  },
} satisfies RouteTable;
