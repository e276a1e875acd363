import { currencyRules } from './currency';

export function formatMoney(amount: number, currency: string, locale = 'en-US'): string {
  const { decimals } = currencyRules(currency);
  return new Intl.NumberFormat(locale, {
    style: 'currency',
    currency,
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  }).format(amount / 10 ** decimals);
}

/** An amount as it stands in a form field: 1250 cents are "12.50". */
export function toDecimalText(amount: number, currency: string): string {
  const { decimals } = currencyRules(currency);
  return (amount / 10 ** decimals).toFixed(decimals);
}

/**
 * Reads "12.5" or "12,50" as minor units. Answers null, never a guess, for anything else:
 * too many decimals, a sign, or a comma that may separate thousands.
 */
export function parseDecimalText(text: string, currency: string): number | null {
  const { decimals } = currencyRules(currency);
  const match = /^(\d{0,12})(?:([.,])(\d*))?$/.exec(text.trim());
  if (!match) return null;

  const [, whole = '', separator, fraction = ''] = match;
  const mayBeThousands = separator === ',' && fraction.length === 3;
  if (whole + fraction === '' || fraction.length > decimals || mayBeThousands) return null;
  return Number(whole + fraction.padEnd(decimals, '0'));
}
