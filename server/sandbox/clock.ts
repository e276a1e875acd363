export const MINUTE = 60;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** The last second of the year 9999. RFC 3339 cannot represent a later time. */
export const LATEST_TIME = 253_402_300_799;

/** The sandbox's time in Unix seconds: real time, unless the clock control has frozen it. */
export class Clock {
  stoppedAt: number | null = null;

  now(): number {
    return this.stoppedAt ?? realTime();
  }
}

export function realTime(): number {
  return Math.floor(Date.now() / 1000);
}

export function toRfc3339(seconds: number): string {
  return new Date(seconds * 1000).toISOString();
}
