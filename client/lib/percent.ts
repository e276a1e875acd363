import { decimalMark, mayBeThousands } from '@markethall/shared/money';

/** A percentage as it stands in a form field: "7.5", or "7,5" in Spain. */
export function toPercentText(percent: number, locale?: string): string {
  return String(percent).replace('.', decimalMark(locale));
}

/** Reads "7.5", "7,5" or "7.5%". Null for anything else, so that an empty field is never 0. */
export function parsePercent(text: string, locale?: string): number | null {
  const digits = /^(\d+(?:[.,]\d+)?)\s*%?$/.exec(text.trim())?.[1];
  if (digits === undefined || mayBeThousands(digits, locale)) return null;
  return Number(digits.replace(',', '.'));
}
