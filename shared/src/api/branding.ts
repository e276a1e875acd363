import { z } from 'zod';
import { LEGAL_SLUGS, MAX_IMAGE_BYTES } from '../constants';
import { text, Time } from './fields';
import { Marketplace } from './marketplace';
import type { RouteTable } from './route';

export const LegalPage = z.object({
  slug: z.enum(LEGAL_SLUGS),
  /** Sanitised. Empty until it is written. */
  html: z.string(),
  updatedAt: Time.nullable(),
});
export type LegalPage = z.infer<typeof LegalPage>;

export const brandingApi = {
  'POST /admin/logo': {
    summary: "Set the marketplace's logo: JPEG, PNG, WebP, GIF or AVIF",
    access: 'owner',
    upload: { maxBytes: MAX_IMAGE_BYTES },
    response: Marketplace,
  },
  'DELETE /admin/logo': {
    summary: "Remove the marketplace's logo",
    access: 'owner',
    response: Marketplace,
  },
  'GET /legal/:legalSlug': {
    summary: 'The terms, the privacy policy or the imprint, once it is written',
    access: 'anyone',
    response: LegalPage,
  },
  'GET /admin/legal': {
    summary: 'Every legal page, written or not',
    access: 'owner',
    response: z.object({ data: z.array(LegalPage) }),
  },
  'PUT /admin/legal/:legalSlug': {
    summary: 'Write a legal page; one without any text is taken down',
    access: 'owner',
    body: z.strictObject({ html: text(200_000) }),
    response: LegalPage,
  },
} satisfies RouteTable;
