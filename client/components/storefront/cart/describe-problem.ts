import type { CartItem, CartItemChange } from '@markethall/shared';
import type { Format } from '@/lib/i18n/format';
import type { Translator } from '@/lib/i18n/translator';

interface Fix {
  label: string;
  /** Null removes the line. */
  change: CartItemChange | null;
}

export interface ProblemDescription {
  text: string;
  fixes: Fix[];
}

export function describeProblem(
  line: CartItem,
  currency: string,
  t: Translator<'cart.line'>,
  format: Format,
): ProblemDescription | null {
  const remove: Fix = { label: t('remove'), change: null };
  const save: Fix = { label: t('save'), change: { savedForLater: true } };
  switch (line.problem) {
    case null:
      return null;
    case 'not_found':
      return { text: t('notOnSale'), fixes: [remove] };
    case 'own_item':
      return { text: t('ownItem'), fixes: [remove] };
    case 'on_holiday':
      return { text: t('onHoliday', { shop: line.shop.name }), fixes: [save, remove] };
    case 'unavailable':
      return describeShortage(line, { save, remove }, t);
    case 'price_changed': {
      const { previousPrice, unitPrice } = line;
      const before = previousPrice ?? unitPrice;
      const prices = {
        from: format.money(before, currency),
        to: format.money(unitPrice, currency),
      };
      return {
        text: t(unitPrice > before ? 'priceRose' : 'priceFell', prices),
        fixes: [{ label: t('acceptPrice'), change: { unitPrice } }, remove],
      };
    }
  }
}

function describeShortage(
  { stock, quantity }: CartItem,
  { save, remove }: Record<'save' | 'remove', Fix>,
  t: Translator<'cart.line'>,
): ProblemDescription {
  if (stock === null || stock >= quantity) return { text: t('shopClosed'), fixes: [save, remove] };
  if (stock <= 0) return { text: t('soldOut'), fixes: [save, remove] };
  return {
    text: t('fewLeft', { stock }),
    fixes: [{ label: t('take', { stock }), change: { quantity: stock } }, remove],
  };
}
