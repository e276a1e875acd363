import { currencyRules } from './currency';

// Cached because creating a formatter takes about a hundred times as long as using one.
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

/** The locale's decimal separator: a comma or a point. */
export function decimalMark(locale = 'en-US'): string {
  const mark =
    decimalMarks.get(locale) ??
    ((1.5).toLocaleString(locale, { numberingSystem: 'latn' }).includes(',') ? ',' : '.');
  decimalMarks.set(locale, mark);
  return mark;
}

/** Whether the text could use a thousands separator, like "1,250" in the US or "1.250" in Spain. */
export function mayBeThousands(text: string, locale?: string): boolean {
  const mark = /([.,])\d{3}$/.exec(text)?.[1];
  return mark !== undefined && mark !== decimalMark(locale);
}

/**
 * Formats an amount for a form field: 1250 cents is "12.50", or "12,50" in Spain. Parse it with the
 * same locale. Omit the locale for files and URLs.
 */
export function toDecimalText(amount: number, currency: string, locale?: string): string {
  const { decimals } = currencyRules(currency);
  return (amount / 10 ** decimals).toFixed(decimals).replace('.', decimalMark(locale));
}

/**
 * Parses "12.5" or "12,50" into minor units. Returns null for anything invalid or ambiguous: too
 * many decimals, a sign, or a possible thousands separator in that locale.
 */
export function parseDecimalText(text: string, currency: string, locale?: string): number | null {
  const { decimals } = currencyRules(currency);
  const match = /^(\d{0,12})(?:[.,](\d*))?$/.exec(text.trim());
  if (!match || mayBeThousands(match[0], locale)) return null;

  const [, whole = '', fraction = ''] = match;
  if (whole + fraction === '' || fraction.length > decimals) return null;
  return Number(whole + fraction.padEnd(decimals, '0'));
}
