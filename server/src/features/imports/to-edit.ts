import type { Deps } from '../../infra/deps';
import { AppError } from '../../infra/errors';
import type { WholeProduct } from '../catalogue/lock-products';
import { mergeProduct, newProduct, type ProductEdit } from '../catalogue/merge-product';
import { combinationOf, type ListedVariant } from '../catalogue/merge-variants';
import type { VariantRow } from '../catalogue/tables';
import { RowFault } from './faults';
import type { Draft, DraftVariant } from './formats/format';

interface Target {
  sellerId: string;
  /** The product that an earlier import made of the same rows. */
  before: WholeProduct | undefined;
  /** Whether some of its rows were left out, so that the draft may lack variants that still exist. */
  isPartial: boolean;
}

/** Makes the product what the draft says, and keeps whatever the draft is silent about. */
export function toEdit(deps: Deps, draft: Draft, target: Target): ProductEdit {
  const { sellerId, before } = target;
  const change = { ...draft.details, variants: pairVariants(draft, target) };
  try {
    return before ? mergeProduct(deps, before, change) : newProduct(deps, sellerId, change);
  } catch (error) {
    if (!(error instanceof AppError)) throw error;
    throw new RowFault(error.errors?.[0]?.message ?? error.message, { cause: error });
  }
}

/** A variant that is found again keeps its id, and with it its place in carts and its files. */
function pairVariants(
  { details, variants }: Draft,
  { before, isPartial }: Target,
): ListedVariant[] {
  const unclaimed = new Set(before?.variants);
  const found = new Map<DraftVariant, VariantRow>();
  const isOnlyOne = variants.length === 1 && unclaimed.size === 1;
  const signs: ((variant: ListedVariant) => string | null | undefined)[] = [
    ({ id }) => id,
    ({ optionValues, title }) => combinationOf(optionValues ?? []) || title,
    ({ sku }) => sku,
    () => (isOnlyOne && !isPartial ? 'the only one' : null),
  ];
  for (const signOf of signs) {
    const bySign = new Map([...unclaimed].reverse().map((stored) => [signOf(stored), stored]));
    for (const variant of variants) {
      const sign = signOf(variant);
      const stored = sign && !found.has(variant) ? bySign.get(sign) : undefined;
      if (stored && unclaimed.delete(stored)) found.set(variant, stored);
    }
  }

  // A plain sheet knows nothing of variants, so it must not take away those that were added here.
  const knowsVariants = details.optionNames !== undefined;
  if (before && !knowsVariants && found.size < variants.length && !variants.some(({ id }) => id)) {
    throw new RowFault(
      'This product has several variants here, and no SKU says which one this row is.',
    );
  }
  const listed = variants.map((variant) => {
    const { row, id, ...fields } = variant;
    return { ...fields, id: found.get(variant)?.id };
  });
  if (!before || (knowsVariants && !isPartial)) return listed;

  const byId = new Map(listed.map((variant) => [variant.id, variant]));
  const kept = before.variants.map(({ id, price }) => byId.get(id) ?? { id, price });
  return [...kept, ...listed.filter(({ id }) => !id)];
}
