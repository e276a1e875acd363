import { z } from 'zod';
import { MAX_IMAGE_BYTES } from '../constants';
import { text } from './fields';
import { Image } from './products';
import type { RouteTable } from './route';

/** How a shop presents itself. A text that it has not written is empty. */
export const ShopFront = z.object({
  banner: Image.nullable(),
  logo: Image.nullable(),
  shippingPolicy: z.string(),
  returnsPolicy: z.string(),
  otherPolicy: z.string(),
  /** Its products can be seen, but not bought. */
  isOnHoliday: z.boolean(),
  /** Buyers get it only during the holiday. */
  holidayNote: z.string(),
});
export type ShopFront = z.infer<typeof ShopFront>;

export type ShopPicture = 'banner' | 'logo';

const Policy = text(4000);

export const ShopFrontChange = z
  .strictObject({
    shippingPolicy: Policy,
    returnsPolicy: Policy,
    otherPolicy: Policy,
    isOnHoliday: z.boolean(),
    holidayNote: text(300),
  })
  .partial();
export type ShopFrontChange = z.infer<typeof ShopFrontChange>;

const forMembers = { access: 'shop-member', response: ShopFront } as const;
const upload = { maxBytes: MAX_IMAGE_BYTES };

export const shopFrontApi = {
  'GET /sellers/:sellerId/front': {
    summary: "The shop's pictures, policies and holiday",
    ...forMembers,
  },
  'PATCH /sellers/:sellerId/front': {
    summary: "Change the shop's policies, or start or end its holiday",
    ...forMembers,
    body: ShopFrontChange,
  },
  'POST /sellers/:sellerId/banner': { summary: "Set the shop's banner", ...forMembers, upload },
  'DELETE /sellers/:sellerId/banner': { summary: "Remove the shop's banner", ...forMembers },
  'POST /sellers/:sellerId/logo': { summary: "Set the shop's logo", ...forMembers, upload },
  'DELETE /sellers/:sellerId/logo': { summary: "Remove the shop's logo", ...forMembers },
} satisfies RouteTable;
