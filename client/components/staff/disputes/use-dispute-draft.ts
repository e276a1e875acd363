import type { Dispute, DisputePart, Evidence, EvidenceKind } from '@markethall/shared';
import { useState } from 'react';
import { useStaff } from '@/components/staff/dashboard/use-staff';
import { callApi } from '@/lib/api/browser';
import { isEditConflict } from '@/lib/api/errors';
import { useReload } from '@/lib/api/use-reload';
import { type Reviewed, withOwnFile, withOwnText } from './evidence-changes';

/** Awaits a request and shows the updated dispute that it returns. */
export type ShowDispute = (request: Promise<Dispute>) => Promise<Dispute>;

export interface DisputeDraft {
  evidenceOf: (sellerOrder: DisputePart) => Evidence;
  isEdited: (sellerOrder: DisputePart) => boolean;
  edit: (sellerOrder: DisputePart, field: keyof Evidence, text: string) => void;
  save: (sellerOrder: DisputePart) => Promise<void>;
  /** Records that this person added or removed the file of this kind. */
  noteFile: (kind: EvidenceKind, after: Dispute) => void;
  /**
   * Saves any unsaved edits, then submits all the evidence to the bank. Returns false if someone
   * else's changes stopped it.
   */
  submit: () => Promise<boolean>;
  /** The evidence as the page opened with it, plus this person's own changes. */
  loaded: Reviewed;
  /** Why the last submission was stopped, with the seller order whose text was in conflict. */
  refusal?: { error: unknown; sellerOrderId?: string };
}

/** The edited fields of one seller order, each with the text that the edit started from. */
type Edits = Partial<Record<string, { text: string; previous: string }>>;

function sideOf(edits: Edits = {}, side: 'text' | 'previous'): Partial<Evidence> {
  return Object.fromEntries(Object.entries(edits).map(([field, edit]) => [field, edit?.[side]]));
}

/** Holds only the edited fields, so the others stay in sync with what teammates save. */
export function useDisputeDraft(dispute: Dispute, show: ShowDispute): DisputeDraft {
  const { route } = useStaff();
  const reload = useReload();
  const [edits, setEdits] = useState<Partial<Record<string, Edits>>>({});
  const [loaded, setLoaded] = useState<Reviewed>(dispute);
  // Refetching does not count as a review. Only a refused submission, which shows the changes, does.
  const [reviewed, setReviewed] = useState<Reviewed>(dispute);
  const [refusal, setRefusal] = useState<DisputeDraft['refusal']>();
  const params = { disputeId: dispute.id };

  const evidenceOf = ({ sellerOrderId, evidence }: DisputePart): Evidence => ({
    ...evidence,
    ...sideOf(edits[sellerOrderId], 'text'),
  });
  // Compares trimmed text, because the server trims what it saves.
  const isEdited = ({ sellerOrderId }: DisputePart): boolean =>
    Object.values(edits[sellerOrderId] ?? {}).some(
      (edit) => edit?.text.trim() !== edit?.previous.trim(),
    );

  function noteOwn(change: (before: Reviewed) => Reviewed): void {
    setLoaded(change);
    setReviewed(change);
  }

  /** Bases the edits on these saved values, and forgets those that match them. */
  function rebase(id: string, saved: Record<string, unknown>): void {
    setEdits((all) => {
      const rebased = Object.entries(all[id] ?? {}).flatMap(([field, edit]) => {
        const previous = saved[field];
        if (!edit || typeof previous !== 'string') return [[field, edit] as const];
        return edit.text.trim() === previous.trim()
          ? []
          : [[field, { ...edit, previous }] as const];
      });
      return { ...all, [id]: Object.fromEntries(rebased) };
    });
  }

  /** Returns the fields that this person changed. */
  async function save(sellerOrder: DisputePart): Promise<Partial<Evidence>> {
    const { sellerOrderId, evidence } = sellerOrder;
    const previous = { ...evidence, ...sideOf(edits[sellerOrderId], 'previous') };
    const typed = evidenceOf(sellerOrder);
    const input = { params: { ...params, sellerOrderId }, body: { ...typed, previous } };
    await show(
      callApi(...route('PUT /admin/disputes/:disputeId/parts/:sellerOrderId/evidence', input)),
    ).catch(async (error: unknown) => {
      if (isEditConflict(error)) {
        await reload();
        rebase(sellerOrderId, error.previous ?? {});
      }
      throw error;
    });

    const own = Object.fromEntries(
      Object.entries(typed)
        .map(([field, text]) => [field, text.trim()] as const)
        .filter(([field, text]) => text !== previous[field as keyof Evidence].trim()),
    );
    rebase(sellerOrderId, typed);
    noteOwn((before) => withOwnText(before, sellerOrderId, own));
    return own;
  }

  async function submit(): Promise<boolean> {
    let previous = reviewed;
    let sellerOrderId: string | undefined;
    setRefusal(undefined);
    try {
      for (const sellerOrder of dispute.parts.filter(isEdited)) {
        ({ sellerOrderId } = sellerOrder);
        previous = withOwnText(previous, sellerOrderId, await save(sellerOrder));
      }
      sellerOrderId = undefined;
      const input = { params, body: { previous } };
      await show(callApi(...route('POST /admin/disputes/:disputeId/submit', input)));
      return true;
    } catch (error) {
      if (!isEditConflict(error)) throw error;
      setReviewed(await show(callApi(...route('GET /admin/disputes/:disputeId', { params }))));
      setRefusal({ error, sellerOrderId });
      return false;
    }
  }

  return {
    evidenceOf,
    isEdited,
    loaded,
    refusal,
    submit,
    save: async (sellerOrder) => void (await save(sellerOrder)),
    noteFile: (kind, after) => noteOwn((before) => withOwnFile(before, kind, after)),
    edit: ({ sellerOrderId: id, evidence }, field, text) =>
      setEdits((all) => {
        const previous = all[id]?.[field]?.previous ?? evidence[field];
        const { [field]: replaced, ...others } = all[id] ?? {};
        return {
          ...all,
          [id]: text === previous ? others : { ...others, [field]: { text, previous } },
        };
      }),
  };
}
