import { z } from 'zod';
import { Email, Time } from './fields';
import type { RouteTable } from './route';

export const PersonalDataExport = z.object({
  marketplace: z.string(),
  exportedAt: Time,
  /** The currency of all amounts, which are in its smallest unit. */
  currency: z.string(),
  /** The data, grouped into sections such as `orders`. */
  data: z.record(z.string(), z.unknown()),
});
export type PersonalDataExport = z.infer<typeof PersonalDataExport>;

export const privacyApi = {
  'GET /me/data': {
    summary: 'Export your personal data',
    access: 'signed-in',
    sensitive: true,
    response: PersonalDataExport,
  },
  'POST /me/deletion': {
    summary: 'Delete your account',
    description: "Confirm by sending the account's email address. This cannot be undone.",
    access: 'signed-in',
    sensitive: true,
    body: z.strictObject({ email: Email }),
    response: z.object({ deletedAt: Time }),
  },
} satisfies RouteTable;
