import { isDeepStrictEqual } from 'node:util';
import { toHtml } from '../../../infra/formatted-text';
import type { WholeProduct } from './lock-products';
import type { ProductEdit } from './merge-product';
import type { ProductRow } from './tables';

type ApprovalState = Pick<ProductRow, 'approval' | 'approvalReason'>;

/**
 * Where a product stands with the owner once its seller's edit is saved. An edit can make it wait,
 * and nothing else: only the owner approves, or lifts a suspension.
 */
export function approvalAfter(edit: ProductEdit, approvesProducts: boolean): ApprovalState {
  const { before, product } = edit;
  const { approval, approvalReason } = product;
  const differs = (view: (whole: WholeProduct) => unknown): boolean =>
    !before || !isDeepStrictEqual(view(before), view(edit));

  const waits =
    approval === 'declined'
      ? differs(whatIsOffered)
      : approval === 'approved' && approvesProducts && differs(whatIsApproved);
  return waits ? { approval: 'pending', approvalReason: null } : { approval, approvalReason };
}

function whatIsApproved({ product }: WholeProduct): unknown {
  return [product.title, toHtml(product), product.pictures];
}

/** Any of this may mend what a product was declined for. Counting stock or archiving cannot. */
function whatIsOffered(whole: WholeProduct): unknown {
  const { kind, tags, optionNames, files } = whole.product;
  const variants = whole.variants.map(({ stock, stripePriceId, ...terms }) => terms);
  return [whatIsApproved(whole), kind, tags, optionNames, files, whole.categoryPath, variants];
}
