export const MINUTE = 60;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** The last second of the year 9999, past which a time has no RFC 3339 form. */
export const LATEST_TIME = 253_402_300_799;

/** The sandbox's time in Unix seconds: real, unless a control has stopped it somewhere else. */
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
