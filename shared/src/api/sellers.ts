import { z } from 'zod';
import { SELLER_COUNTRIES, SHOP_ROLES } from '../constants';
import { Id, Link, requiredText, text, Time } from './fields';
import { phrase } from './phrases';
import type { RouteTable } from './route';

export const SellerStatus = z.enum(['action_needed', 'in_review', 'active', 'rejected']);
export type SellerStatus = z.infer<typeof SellerStatus>;

/** Something that Stripe wants to know, in plain words. */
export const Requirement = z.object({
  text: z.string(),
  due: z.enum(['now', 'later']),
  waitingOn: z.enum(['seller', 'stripe']),
  /** Why Stripe did not accept what it was given. */
  problem: z.string().nullable(),
});
export type Requirement = z.infer<typeof Requirement>;

/** What the marketplace's owner has decided about a shop or a product. Only `approved` sells. */
export const Approval = z.enum(['approved', 'pending', 'declined', 'suspended']);
export type Approval = z.infer<typeof Approval>;

export const approvalFields = { approval: Approval, approvalReason: z.string().nullable() };

export const ShopName = z.object({ id: Id, slug: z.string(), name: z.string() });
export type ShopName = z.infer<typeof ShopName>;

export const Seller = ShopName.extend({
  description: z.string(),
  country: z.string(),
  /** Null only while Stripe cannot be reached; a job then creates the account. */
  stripeAccountId: z.string().nullable(),
  status: SellerStatus,
  chargesEnabled: z.boolean(),
  payoutsEnabled: z.boolean(),
  detailsSubmitted: z.boolean(),
  requirements: z.array(Requirement),
  ...approvalFields,
  isOnHoliday: z.boolean(),
  /** These two count only where the marketplace allows them. */
  takesPayOnPickup: z.boolean(),
  /** Shown to buyers who pay by bank transfer. Empty if the shop takes none. */
  bankDetails: z.string(),
  createdAt: Time,
});
export type Seller = z.infer<typeof Seller>;

const profile = { name: requiredText(60), description: text(600).optional() };

export const NewSeller = z.strictObject({
  ...profile,
  country: text(2)
    .toUpperCase()
    .refine((code) => SELLER_COUNTRIES.includes(code), phrase('sellerCountry')),
});
export type NewSeller = z.infer<typeof NewSeller>;

export const SellerChange = z
  .strictObject({ ...profile, takesPayOnPickup: z.boolean(), bankDetails: text(500) })
  .partial();
export type SellerChange = z.infer<typeof SellerChange>;

/** Everyone who is signed in is a buyer; a shop's member is a seller too. */
export const Role = z.enum(['buyer', 'seller', 'owner']);
export type Role = z.infer<typeof Role>;

export const Membership = ShopName.extend({ role: z.enum(SHOP_ROLES) });
export type Membership = z.infer<typeof Membership>;

export const Viewer = z.object({
  user: z
    .object({ id: Id, name: z.string(), email: z.string(), emailVerified: z.boolean() })
    .nullable(),
  roles: z.array(Role),
  shops: z.array(Membership),
});
export type Viewer = z.infer<typeof Viewer>;

export const sellersApi = {
  'GET /me': {
    summary: 'Who is signed in, with their roles and shops',
    access: 'anyone',
    response: Viewer,
  },
  'POST /sellers': {
    summary: 'Open a shop, and create its connected account',
    access: 'signed-in',
    body: NewSeller,
    status: 201,
    response: Seller,
  },
  'GET /sellers/:sellerId': {
    summary: 'The shop, and what Stripe still needs',
    access: 'shop-member',
    role: 'fulfilment',
    response: Seller,
  },
  'PATCH /sellers/:sellerId': {
    summary: "Change the shop's profile. Bank details need a shop's owner and a recent sign-in",
    access: 'shop-member',
    body: SellerChange,
    response: Seller,
  },
  'POST /sellers/:sellerId/onboarding-link': {
    summary: "A single-use link to Stripe's onboarding",
    access: 'shop-member',
    role: 'owner',
    sensitive: true,
    response: Link,
  },
  'POST /sellers/:sellerId/dashboard-link': {
    summary: "A single-use link to the shop's Stripe dashboard",
    access: 'shop-member',
    role: 'owner',
    sensitive: true,
    response: Link,
  },
  'POST /sellers/:sellerId/refresh': {
    summary: "Ask Stripe for the account's state now",
    access: 'shop-member',
    audit: false,
    response: Seller,
  },
} satisfies RouteTable;
