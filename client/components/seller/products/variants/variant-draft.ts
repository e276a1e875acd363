import type { FieldError, Interval, NewVariant, Variant } from '@markethall/shared';
import { parseDecimalText, priceProblem, toDecimalText } from '@markethall/shared/money';
import { translate, describeAmountProblem } from '@/lib/i18n/translate';

/** A variant in the form, with every field as raw text. */
export interface VariantDraft {
  /** A stable key for the row while others are added and removed. */
  key: string;
  /** The variant as it was when the form opened; a new row has none. */
  saved?: Variant;
  /** The variant's option values, by option key. */
  values: Record<string, string>;
  title: string;
  sku: string;
  barcode: string;
  price: string;
  compareAtPrice: string;
  onHand: string;
  interval: Interval | 'once';
  trialDays: string;
  weightGrams: string;
}

export type VariantField = Exclude<keyof VariantDraft, 'key' | 'saved' | 'values'>;

export function blankDraft(key: string): VariantDraft {
  return {
    key,
    values: {},
    title: '',
    sku: '',
    barcode: '',
    price: '',
    compareAtPrice: '',
    onHand: '',
    interval: 'once',
    trialDays: '',
    weightGrams: '',
  };
}

export function draftOf(saved: Variant, currency: string, conventions: string): VariantDraft {
  return {
    key: saved.id,
    saved,
    values: Object.fromEntries(saved.optionValues.entries()),
    title: saved.optionValues.length > 0 ? '' : (saved.title ?? ''),
    sku: saved.sku ?? '',
    barcode: saved.barcode ?? '',
    price: toDecimalText(saved.price, currency, conventions),
    compareAtPrice:
      saved.compareAtPrice === null
        ? ''
        : toDecimalText(saved.compareAtPrice, currency, conventions),
    onHand: String(saved.onHand ?? ''),
    interval: saved.interval ?? 'once',
    trialDays: String(saved.trialDays || ''),
    weightGrams: String(saved.weightGrams ?? ''),
  };
}

/** The draft's price, billing period and weight, or null if the price is not valid. */
export function pricingOf(
  draft: VariantDraft,
  currency: string,
  conventions: string,
): Pick<Variant, 'price' | 'interval' | 'weightGrams'> | null {
  const price = parseDecimalText(draft.price, currency, conventions);
  if (price === null || priceProblem(price, currency)) return null;
  const weightGrams = /^\d{1,7}$/.test(draft.weightGrams.trim()) ? Number(draft.weightGrams) : null;
  return { price, interval: draft.interval === 'once' ? null : draft.interval, weightGrams };
}

export interface ParsedVariants {
  /** Valid only if there are no errors. */
  variants: (NewVariant & { id?: string })[];
  errors: FieldError[];
}

export function parseVariants(
  drafts: VariantDraft[],
  currency: string,
  conventions: string,
): ParsedVariants {
  const errors: FieldError[] = [];

  const variants = drafts.map((draft, index) => {
    function addError(field: VariantField, message: string): number {
      errors.push({ path: `variants.${index}.${field}`, message });
      return 0;
    }

    function wholeNumber(field: 'onHand' | 'trialDays' | 'weightGrams'): number | null {
      const text = draft[field].trim();
      if (text === '') return null;
      return /^\d{1,15}$/.test(text)
        ? Number(text)
        : addError(field, translate('products.checks.wholeOrEmpty'));
    }

    function money(field: 'price' | 'compareAtPrice'): number {
      const amount = parseDecimalText(draft[field], currency, conventions);
      if (amount === null) return addError(field, priceAdvice(currency, conventions));
      const problem = priceProblem(amount, currency);
      return problem ? addError(field, describeAmountProblem(problem, currency)) : amount;
    }

    const price = money('price');
    const compareAtPrice = draft.compareAtPrice.trim() ? money('compareAtPrice') : null;
    const interval = draft.interval === 'once' ? null : draft.interval;
    const onHand = wholeNumber('onHand');
    return {
      id: draft.saved?.id,
      title: draft.title.trim() || null,
      sku: draft.sku.trim() || null,
      barcode: draft.barcode.trim() || null,
      price,
      compareAtPrice,
      onHand,
      interval,
      trialDays: (interval && wholeNumber('trialDays')) || null,
      weightGrams: wholeNumber('weightGrams'),
    };
  });

  return { variants, errors };
}

function priceAdvice(currency: string, conventions: string): string {
  return translate('variants.checks.price', {
    example: toDecimalText(1250, currency, conventions),
  });
}
