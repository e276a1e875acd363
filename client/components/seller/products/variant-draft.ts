import type { FieldError, Interval, NewVariant, ShopCommission, Variant } from '@markethall/shared';
import {
  currencyRules,
  parseDecimalText,
  percentOf,
  priceProblem,
  toDecimalText,
} from '@markethall/shared/money';

/** A variant as it stands in the form: text, as it was typed. */
export interface VariantDraft {
  /** Tells rows apart while they are added and removed. */
  key: string;
  /** The variant as it was when the form opened; a new row has none. */
  saved?: Variant;
  title: string;
  sku: string;
  barcode: string;
  price: string;
  stock: string;
  interval: Interval | 'once';
  trialDays: string;
}

export function blankDraft(key: string): VariantDraft {
  return {
    key,
    title: '',
    sku: '',
    barcode: '',
    price: '',
    stock: '',
    interval: 'once',
    trialDays: '',
  };
}

export function draftOf(saved: Variant, currency: string): VariantDraft {
  return {
    key: saved.id,
    saved,
    title: saved.title ?? '',
    sku: saved.sku ?? '',
    barcode: saved.barcode ?? '',
    price: toDecimalText(saved.price, currency),
    stock: String(saved.stock ?? ''),
    interval: saved.interval ?? 'once',
    trialDays: String(saved.trialDays || ''),
  };
}

/** The rate for a category as it is typed, in any letter case. */
export function commissionFor({ percent, categories }: ShopCommission, category: string): number {
  const typed = category.trim().toLowerCase();
  return categories.find(({ name }) => name.toLowerCase() === typed)?.percent ?? percent;
}

/** What the seller gets of a price that is being typed, or null while it is not one. */
export function sellerShare(
  priceText: string,
  currency: string,
  commissionPercent: number,
): number | null {
  const price = parseDecimalText(priceText, currency);
  if (price === null || priceProblem(price, currency)) return null;
  return price - percentOf(price, commissionPercent, currencyRules(currency).step);
}

export interface ParsedVariants {
  /** Of use only when there are no errors. */
  variants: (NewVariant & { id?: string })[];
  errors: FieldError[];
}

export function parseVariants(drafts: VariantDraft[], currency: string): ParsedVariants {
  const errors: FieldError[] = [];

  const variants = drafts.map((draft, index) => {
    function refuse(field: keyof VariantDraft, message: string): number {
      errors.push({ path: `variants.${index}.${field}`, message });
      return 0;
    }

    function wholeNumber(field: 'stock' | 'trialDays'): number | null {
      const text = draft[field].trim();
      if (text === '') return null;
      return /^\d{1,15}$/.test(text)
        ? Number(text)
        : refuse(field, 'Use a whole number, or leave it empty.');
    }

    const price = parseDecimalText(draft.price, currency) ?? refuse('price', priceAdvice(currency));
    const problem = priceProblem(price, currency);
    if (problem) refuse('price', problem);

    const interval = draft.interval === 'once' ? null : draft.interval;
    const stock = wholeNumber('stock');
    return {
      id: draft.saved?.id,
      title: draft.title.trim() || null,
      sku: draft.sku.trim() || null,
      barcode: draft.barcode.trim() || null,
      price,
      // Sending a figure that was not touched would undo the sales made since the form opened.
      stock: stock === draft.saved?.stock ? undefined : stock,
      interval,
      trialDays: (interval && wholeNumber('trialDays')) || null,
    };
  });

  return { variants, errors };
}

function priceAdvice(currency: string): string {
  return `Enter a price such as ${toDecimalText(1250, currency)}.`;
}
