import { currencyRules } from './currency';

// Making one takes a hundred times as long as using it.
const moneyFormats = new Map<string, Intl.NumberFormat>();

export function formatMoney(amount: number, currency: string, locale = 'en-US'): string {
  const { decimals } = currencyRules(currency);
  const key = `${currency} ${locale}`;
  const format =
    moneyFormats.get(key) ??
    new Intl.NumberFormat(locale, {
      style: 'currency',
      currency,
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
    });
  moneyFormats.set(key, format);
  return format.format(amount / 10 ** decimals);
}

const decimalMarks = new Map<string, string>();

/** What stands between the whole and the fraction of a typed number: a comma or a point. */
export function decimalMark(locale = 'en-US'): string {
  const mark =
    decimalMarks.get(locale) ??
    ((1.5).toLocaleString(locale, { numberingSystem: 'latn' }).includes(',') ? ',' : '.');
  decimalMarks.set(locale, mark);
  return mark;
}

/** "1,250" is over a thousand in the United States, and "1.250" is in Spain. */
export function mayBeThousands(text: string, locale?: string): boolean {
  const mark = /([.,])\d{3}$/.exec(text)?.[1];
  return mark !== undefined && mark !== decimalMark(locale);
}

/**
 * An amount as it stands in a form field: 1250 cents are "12.50", or "12,50" in Spain.
 * Read it back with the same locale. Files and addresses give none.
 */
export function toDecimalText(amount: number, currency: string, locale?: string): string {
  const { decimals } = currencyRules(currency);
  return (amount / 10 ** decimals).toFixed(decimals).replace('.', decimalMark(locale));
}

/**
 * Reads "12.5" or "12,50" as minor units. Answers null, never a guess, for anything else:
 * too many decimals, a sign, or a mark that may separate thousands in that locale.
 */
export function parseDecimalText(text: string, currency: string, locale?: string): number | null {
  const { decimals } = currencyRules(currency);
  const match = /^(\d{0,12})(?:[.,](\d*))?$/.exec(text.trim());
  if (!match || mayBeThousands(match[0], locale)) return null;

  const [, whole = '', fraction = ''] = match;
  if (whole + fraction === '' || fraction.length > decimals) return null;
  return Number(whole + fraction.padEnd(decimals, '0'));
}
