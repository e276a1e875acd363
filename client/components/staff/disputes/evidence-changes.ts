import type {
  Dispute,
  DisputePart,
  Evidence,
  EvidenceFile,
  EvidenceKind,
} from '@markethall/shared';

/** The evidence that a person has seen. */
export type Reviewed = Pick<Dispute, 'parts' | 'files'>;

export const EVIDENCE_FIELDS = ['explanation', 'receipt', 'carrier', 'trackingNumber'] as const;

export function withOwnText(seen: Reviewed, id: string, own: Partial<Evidence>): Reviewed {
  const parts = seen.parts.map((part) =>
    part.sellerOrderId === id ? { ...part, evidence: { ...part.evidence, ...own } } : part,
  );
  return { parts, files: seen.files };
}

export function withOwnFile(seen: Reviewed, kind: EvidenceKind, after: Reviewed): Reviewed {
  const files = [
    ...seen.files.filter((file) => file.kind !== kind),
    ...after.files.filter((file) => file.kind === kind),
  ];
  return { parts: seen.parts, files };
}

export function changedFields(seen: Reviewed, now: DisputePart): (keyof Evidence)[] {
  const before = seen.parts.find(({ sellerOrderId }) => sellerOrderId === now.sellerOrderId);
  return EVIDENCE_FIELDS.filter((field) => before?.evidence[field] !== now.evidence[field]);
}

/** The files that `one` has and `other` lacks. */
export function filesOnlyIn(one: Reviewed, other: Reviewed): EvidenceFile[] {
  return one.files.filter(({ id }) => !other.files.some((file) => file.id === id));
}
