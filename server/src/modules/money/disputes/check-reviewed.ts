import type { FieldError, ReviewedEvidence } from '@markethall/shared';
import { isDeepStrictEqual } from 'node:util';
import { AppError } from '../../../infra/errors';
import { say } from '../../../infra/words';
import type { Staff } from '../../orders';
import type { DisputeDetails } from './dispute-details';
import { belongsTo } from './queries';

/** Submitting is final, so nothing is merged: any change that the caller has not seen stops it. */
export function checkReviewed(
  { row, sellerOrders }: DisputeDetails,
  viewer: Staff,
  reviewed: ReviewedEvidence,
): void {
  const errors: FieldError[] = [];
  for (const [index, { sellerOrder, shop, evidence }] of sellerOrders.entries()) {
    const seen = reviewed.parts.find(({ sellerOrderId }) => sellerOrderId === sellerOrder.id);
    if (isDeepStrictEqual(seen?.evidence, evidence)) continue;
    const message = say('edits.evidence.text', { shop: shop.name });
    errors.push({ path: `parts.${index}.evidence`, message, current: evidence });
  }

  const idsOf = (files: { id: string }[]): Set<string> => new Set(files.map(({ id }) => id));
  const visible = row.files.filter((file) => belongsTo(viewer, file));
  if (!isDeepStrictEqual(idsOf(visible), idsOf(reviewed.files)))
    errors.push({ path: 'files', message: say('edits.evidence.files') });

  if (errors.length > 0) throw new AppError('edit_conflict', say('edits.evidence.changed'), errors);
}
