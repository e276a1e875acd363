import { decimalMark, mayBeThousands } from '@markethall/shared/money';

/** Formats a percentage for a form field: "7.5", or "7,5" in Spain. */
export function toPercentText(percent: number, locale?: string): string {
  return String(percent).replace('.', decimalMark(locale));
}

/** Parses "7.5", "7,5" or "7.5%". Returns null for anything else, so an empty field is never 0. */
export function parsePercent(text: string, locale?: string): number | null {
  const digits = /^(\d+(?:[.,]\d+)?)\s*%?$/.exec(text.trim())?.[1];
  if (digits === undefined || mayBeThousands(digits, locale)) return null;
  return Number(digits.replace(',', '.'));
}
