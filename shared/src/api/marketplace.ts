import { z } from 'zod';
import { isHexColour } from '../accent';
import { CONNECT_MODES, LEGAL_SLUGS } from '../constants';
import { percent, requiredText, text } from './fields';
import { phrase } from './phrases';
import { Image } from './products';
import { ReminderHours } from './reminders';
import type { RouteTable } from './route';

export const DemoSignIn = z.object({ role: z.string(), email: z.string(), password: z.string() });
export type DemoSignIn = z.infer<typeof DemoSignIn>;

export const Marketplace = z.object({
  name: z.string(),
  tagline: z.string(),
  currency: z.string(),
  connectMode: z.enum(CONNECT_MODES),
  commissionPercent: z.number(),
  /** Whether shops may take these payments themselves, and then owe the commission. */
  allowsPayOnPickup: z.boolean(),
  allowsBankTransfer: z.boolean(),
  /** Where the days of reports begin and end, such as Europe/Madrid. */
  timeZone: z.string(),
  /** Such as #b4532a. Null is Markethall's own. */
  accent: z.string().nullable(),
  /** The icon is the picture in a square, for a browser's tab. */
  logo: z.object({ picture: Image, iconUrl: z.string() }).nullable(),
  /** Those that are written. */
  legalPages: z.array(z.enum(LEGAL_SLUGS)),
  /** Whether a new shop, or a new product, waits for the owner before it sells. */
  approvesShops: z.boolean(),
  approvesProducts: z.boolean(),
  /** How long after a cart was last touched each reminder goes out. Empty sends none. */
  cartReminderHours: z.array(z.int()),
  /** Without a mail server there are no codes, links or notices by mail. */
  sendsMail: z.boolean(),
  /** Whether the owner has set a model for buyers' questions and sellers' drafts. */
  hasAssistant: z.boolean(),
  /** The sandbox's home page; null when payments go to Stripe. */
  sandboxUrl: z.string().nullable(),
  /** Empty unless the demo was seeded. */
  demoSignIns: z.array(DemoSignIn),
});
export type Marketplace = z.infer<typeof Marketplace>;

export const SettingsChange = z
  .strictObject({
    name: requiredText(40),
    tagline: text(120),
    /** One that is too light to read is darkened. */
    accent: text(20).refine(isHexColour, phrase('colour')).nullable(),
    // Two decimals is all that Stripe takes for a subscription's fee.
    commissionPercent: percent(2),
    allowsPayOnPickup: z.boolean(),
    allowsBankTransfer: z.boolean(),
    timeZone: requiredText(64),
    approvesShops: z.boolean(),
    approvesProducts: z.boolean(),
    cartReminderHours: ReminderHours,
  })
  .partial();
export type SettingsChange = z.infer<typeof SettingsChange>;

export const marketplaceApi = {
  'GET /marketplace': {
    summary: "The marketplace's name, currency and commission",
    access: 'anyone',
    response: Marketplace,
  },
  'PATCH /admin/settings': {
    summary: 'Change the settings; a new commission applies to new orders only',
    access: 'owner',
    body: SettingsChange,
    response: Marketplace,
  },
} satisfies RouteTable;
