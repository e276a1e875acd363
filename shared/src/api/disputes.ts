import { z } from 'zod';
import { MAX_EVIDENCE_BYTES } from '../constants';
import { Amount, Download, Id, pageOf, PageQuery, text, Time } from './fields';
import { Burden } from './refunds';
import { forShopAndOwner, type RouteTable } from './route';
import { ShopName } from './sellers';

export const DisputeStatus = z.enum([
  'needs_response',
  'under_review',
  'won',
  'lost',
  /** It ended without a verdict, as an inquiry does. */
  'closed',
]);
export type DisputeStatus = z.infer<typeof DisputeStatus>;

/** One shop's side of the story. It starts out filled in from the order. */
export const Evidence = z.strictObject({
  /** What was sold, when and for how much. */
  receipt: text(5000),
  carrier: text(60),
  trackingNumber: text(100),
  explanation: text(5000),
});
export type Evidence = z.infer<typeof Evidence>;

/** Stripe takes one file of each kind. */
export const EvidenceKind = z.enum([
  'receipt',
  'shipping_documentation',
  'customer_communication',
  'uncategorized_file',
]);
export type EvidenceKind = z.infer<typeof EvidenceKind>;

export const EvidenceFile = z.object({
  id: Id,
  kind: EvidenceKind,
  name: z.string(),
  bytes: z.int(),
});
export type EvidenceFile = z.infer<typeof EvidenceFile>;

export const DisputePart = z.object({
  sellerOrderId: Id,
  shop: ShopName,
  /** What stands taken back now: nothing for an inquiry, or after a win. */
  burden: Burden,
  evidence: Evidence,
  /** False while the evidence is only what was filled in from the order. */
  isEvidenceSaved: z.boolean(),
});
export type DisputePart = z.infer<typeof DisputePart>;

export const Dispute = z.object({
  id: Id,
  orderNumber: z.int(),
  buyer: z.object({ name: z.string().nullable(), email: z.string() }),
  /** An inquiry moves no money, but can become a chargeback. */
  kind: z.enum(['inquiry', 'chargeback']),
  status: DisputeStatus,
  /** In plain words. */
  reason: z.string(),
  amount: Amount,
  currency: z.string(),
  dueBy: Time.nullable(),
  /** A seller sees only their own, and only the files that they added. */
  parts: z.array(DisputePart),
  files: z.array(EvidenceFile),
  /** Whether the caller may submit or concede now. For several shops, only the owner does. */
  canAnswer: z.boolean(),
  submittedAt: Time.nullable(),
  createdAt: Time,
});
export type Dispute = z.infer<typeof Dispute>;

export const DisputesQuery = PageQuery.extend({
  status: DisputeStatus.optional(),
  sellerOrderId: Id.optional(),
});
export type DisputesQuery = z.infer<typeof DisputesQuery>;

export const disputesApi = {
  ...forShopAndOwner('GET', '/disputes', {
    summary: 'Inquiries and chargebacks, newest first',
    query: DisputesQuery,
    response: pageOf(Dispute),
  }),
  ...forShopAndOwner('GET', '/disputes/:disputeId', { summary: 'A dispute', response: Dispute }),
  ...forShopAndOwner('PUT', '/disputes/:disputeId/parts/:sellerOrderId/evidence', {
    summary: "Save one shop's evidence as a draft; nothing goes to Stripe",
    body: Evidence,
    response: Dispute,
  }),
  ...forShopAndOwner('POST', '/disputes/:disputeId/files', {
    summary: 'Add a PDF, JPEG or PNG to the draft',
    upload: { maxBytes: MAX_EVIDENCE_BYTES },
    body: z.strictObject({ kind: EvidenceKind, name: text(200).optional() }),
    status: 201,
    response: Dispute,
  }),
  ...forShopAndOwner('GET', '/disputes/:disputeId/files/:fileId', {
    summary: 'A file of the evidence',
    response: Download,
  }),
  ...forShopAndOwner('DELETE', '/disputes/:disputeId/files/:fileId', {
    summary: 'Remove a file from the draft',
    response: Dispute,
  }),
  ...forShopAndOwner('POST', '/disputes/:disputeId/submit', {
    summary: 'Send the draft to the bank; this can be done once',
    response: Dispute,
  }),
  ...forShopAndOwner('POST', '/disputes/:disputeId/concede', {
    summary: 'Accept the dispute, for good',
    response: Dispute,
  }),
} satisfies RouteTable;
