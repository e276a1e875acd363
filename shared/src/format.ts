import { conventionsOf, languageOf } from './locale';
import { formatMoney } from './money/text';

/** Formats values for one locale. */
export interface Format {
  /** The locale tag for numbers and dates, for formats not covered here. */
  conventions: string;
  /** Negative amounts use a true minus sign, which is easier to see than a hyphen. */
  money: (amount: number, currency: string) => string;
  /** A change to a balance, always shown with a sign. */
  change: (amount: number, currency: string) => string;
  number: (value: number, options?: Intl.NumberFormatOptions) => string;
  /** Formats 7.5 as "7.5%". */
  percent: (percent: number) => string;
  fileSize: (bytes: number) => string;
  weight: (grams: number) => string;
  /** Formats a date such as 2030-01-31 without shifting it to the user's time zone. */
  day: (date: string, options?: Intl.DateTimeFormatOptions) => string;
  country: (code: string) => string;
  list: (items: string[]) => string;
}

const SIZE_UNITS = ['KB', 'MB', 'GB'];
const formats = new Map<string, Format>();

export function formatFor(locale: string): Format {
  const format = formats.get(locale) ?? createFormat(locale);
  formats.set(locale, format);
  return format;
}

function createFormat(locale: string): Format {
  const conventions = conventionsOf(locale);
  const language = languageOf(locale);
  const countries = new Intl.DisplayNames(language, { type: 'region' });
  // British English has no comma before "and", which matches the rest of our text.
  const lists = new Intl.ListFormat(language === 'en' ? 'en-GB' : language);

  const number: Format['number'] = (value, options) => value.toLocaleString(conventions, options);
  const money: Format['money'] = (amount, currency) =>
    formatMoney(amount === 0 ? 0 : amount, currency, conventions).replace('-', '−');

  return {
    conventions,
    number,
    money,
    change: (amount, currency) => `${amount > 0 ? '+' : ''}${money(amount, currency)}`,
    percent: (percent) => number(percent / 100, { style: 'percent', maximumFractionDigits: 4 }),
    fileSize(bytes) {
      let size = Math.max(bytes / 1024, 1);
      let unit = 0;
      for (; Math.round(size) >= 1024 && unit < SIZE_UNITS.length - 1; unit += 1) size /= 1024;
      return `${number(size, { maximumFractionDigits: size < 10 ? 1 : 0 })} ${SIZE_UNITS[unit]}`;
    },
    weight: (grams) =>
      grams < 1000
        ? number(grams, { style: 'unit', unit: 'gram' })
        : number(grams / 1000, { style: 'unit', unit: 'kilogram' }),
    day: (date, options = { month: 'short', day: 'numeric' }) =>
      new Date(date).toLocaleDateString(conventions, { ...options, timeZone: 'UTC' }),
    country: (code) => countries.of(code) ?? code,
    list: (items) => lists.format(items),
  };
}
