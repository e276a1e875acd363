import type { Dispute, DisputePart, Evidence } from '@markethall/shared';
import { useState } from 'react';
import { useStaff } from '@/components/staff/dashboard/use-staff';
import { callApi } from '@/lib/api/browser';

/** Awaits a request and shows the updated dispute that it returns. */
export type ShowDispute = (request: Promise<Dispute>) => Promise<void>;

export interface DisputeDraft {
  evidenceOf: (sellerOrder: DisputePart) => Evidence;
  isEdited: (sellerOrder: DisputePart) => boolean;
  edit: (sellerOrder: DisputePart, change: Partial<Evidence>) => void;
  save: (sellerOrder: DisputePart) => Promise<void>;
  /** Saves any unsaved edits, then submits all the evidence to the bank. */
  submit: () => Promise<void>;
}

/** Holds only the edited fields, so the others stay in sync with what teammates save. */
export function useDisputeDraft(dispute: Dispute, show: ShowDispute): DisputeDraft {
  const { route } = useStaff();
  const [edits, setEdits] = useState<Partial<Record<string, Partial<Evidence>>>>({});
  const params = { disputeId: dispute.id };

  const evidenceOf = (sellerOrder: DisputePart): Evidence => ({
    ...sellerOrder.evidence,
    ...edits[sellerOrder.sellerOrderId],
  });
  // Compares trimmed text, because the server trims what it saves.
  const isEdited = (sellerOrder: DisputePart): boolean =>
    Object.entries(evidenceOf(sellerOrder)).some(
      ([name, text]) => text.trim() !== sellerOrder.evidence[name as keyof Evidence].trim(),
    );

  function save(sellerOrder: DisputePart): Promise<void> {
    const input = {
      params: { ...params, sellerOrderId: sellerOrder.sellerOrderId },
      body: evidenceOf(sellerOrder),
    };
    return show(
      callApi(...route('PUT /admin/disputes/:disputeId/parts/:sellerOrderId/evidence', input)),
    );
  }

  return {
    evidenceOf,
    isEdited,
    save,
    edit: ({ sellerOrderId: id }, change) =>
      setEdits((all) => ({ ...all, [id]: { ...all[id], ...change } })),
    submit: async () => {
      for (const sellerOrder of dispute.parts.filter(isEdited)) await save(sellerOrder);
      await show(callApi(...route('POST /admin/disputes/:disputeId/submit', { params })));
    },
  };
}
