import { z } from 'zod';
import { Email, Time } from './fields';
import type { RouteTable } from './route';

export const PersonalDataExport = z.object({
  marketplace: z.string(),
  exportedAt: Time,
  /** Amounts are in its minor unit. */
  currency: z.string(),
  /** By section, such as `orders`. */
  data: z.record(z.string(), z.unknown()),
});
export type PersonalDataExport = z.infer<typeof PersonalDataExport>;

export const privacyApi = {
  'GET /me/data': {
    summary: 'All that the marketplace keeps about you',
    access: 'signed-in',
    sensitive: true,
    response: PersonalDataExport,
  },
  'POST /me/deletion': {
    summary: "Delete your account for good, confirmed by the account's address",
    access: 'signed-in',
    sensitive: true,
    body: z.strictObject({ email: Email }),
    response: z.object({ deletedAt: Time }),
  },
} satisfies RouteTable;
