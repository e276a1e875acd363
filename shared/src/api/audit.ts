import { z } from 'zod';
import { AUDIT_KINDS } from '../constants';
import { Id, pageOf, PageQuery, text, Time } from './fields';
import type { RouteTable } from './route';

export type AuditKind = (typeof AUDIT_KINDS)[number];

/** A single value is a list of one, and no value an empty list. */
const Scalars = z.array(z.union([z.string(), z.number(), z.boolean()]));

export const AuditValue = z.object({
  /** Its path in the request's body, without places in lists: `variants.price`. */
  field: z.string(),
  /** Null for what was sent but is not kept. */
  after: Scalars.nullable(),
  before: Scalars.optional(),
});
export type AuditValue = z.infer<typeof AuditValue>;

/** Null where the account is deleted. */
const Person = z.object({ name: z.string(), email: z.string() }).nullable();

export const AuditEntry = z.object({
  id: Id,
  /** Such as `PATCH /admin/settings`. */
  route: z.string(),
  kind: z.enum(AUDIT_KINDS),
  actor: Person,
  /** The name of the API key, if they acted through one. */
  apiKeyName: z.string().nullable(),
  shopName: z.string().nullable(),
  /** What the thing was called at the time, or an order's number. */
  subject: z.string().nullable(),
  /** Only where a person was acted on. */
  person: Person.optional(),
  values: z.array(AuditValue),
  createdAt: Time,
});
export type AuditEntry = z.infer<typeof AuditEntry>;

export const AuditQuery = PageQuery.extend({
  /** The start of words in the name or address of who acted. */
  person: text(254).optional(),
  /** The start of words in the shop's name. */
  shop: text(200).optional(),
  kind: z.enum(AUDIT_KINDS).optional(),
});
export type AuditQuery = z.infer<typeof AuditQuery>;

export const auditApi = {
  'GET /admin/audit': {
    summary: "What the owner and the shops' members have changed, newest first",
    access: 'owner',
    query: AuditQuery,
    response: pageOf(AuditEntry),
  },
} satisfies RouteTable;
