export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export function after(time: Date, milliseconds: number): Date {
  return new Date(time.getTime() + milliseconds);
}

export function fromUnixTime(seconds: number): Date {
  return new Date(seconds * 1000);
}

export function toUnixTime(time: Date): number {
  return Math.floor(time.getTime() / 1000);
}

/** The day in UTC, such as 2030-01-31. */
export function toDate(time: Date): string {
  return time.toISOString().slice(0, 10);
}

/** In UTC, as Stripe counts billing periods. A month that is too short ends on its last day. */
export function monthsAfter(time: Date, months: number): Date {
  const later = new Date(time);
  later.setUTCMonth(time.getUTCMonth() + months);
  if (later.getUTCDate() !== time.getUTCDate()) later.setUTCDate(0);
  return later;
}
