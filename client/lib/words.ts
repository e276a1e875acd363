import type { Interval } from '@markethall/shared';

const regions = new Intl.DisplayNames('en', { type: 'region' });

export function countryName(code: string): string {
  return regions.of(code) ?? code;
}

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en-US')} ${noun}${amount === 1 ? '' : 's'}`;
}

/** For figures that are cut in UTC, whose day must not shift with the reader's time zone. */
export function dayName(date: string): string {
  return new Date(date).toLocaleDateString('en-US', {
    month: 'short',
    day: 'numeric',
    timeZone: 'UTC',
  });
}

/** The first letters of up to two words, leaving out a leading "The". */
export function initials(name: string): string {
  const words = name.replace(/^the\s+/i, '').match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}'’]*/gu) ?? [name];
  return words
    .slice(0, 2)
    .map((word) => [...word][0])
    .join('')
    .toUpperCase();
}

export const BILLING_NAMES: Record<Interval | 'once', string> = {
  once: 'One-time',
  month: 'Monthly',
  year: 'Yearly',
};

export function trialText(days: number): string {
  return `${days}-day free trial`;
}

export function variantName(variant: { title: string | null; interval: Interval | null }): string {
  return variant.title || BILLING_NAMES[variant.interval ?? 'once'];
}
