import type { Hold, HoldReason } from '@markethall/shared';
import type { Tone } from '@/components/ui/tone';

/** Where a hold stands. Each stage names its messages, and some have a date. */
export type HoldStage =
  | { name: HoldReason | 'refunded'; date: null }
  | { name: 'inTransit' | 'due' | 'released'; date: string };

export function stageOf({ status, waitsFor, releaseAt, releasedAt }: Hold): HoldStage {
  if (status === 'refunded') return { name: 'refunded', date: null };
  if (releasedAt) return { name: 'released', date: releasedAt };
  if (releaseAt) return { name: waitsFor ? 'inTransit' : 'due', date: releaseAt };
  return { name: waitsFor ?? 'delivery', date: null };
}

export const HOLD_TONES = {
  held: 'info',
  frozen: 'warn',
  expiring: 'bad',
  released: 'good',
  refunded: 'neutral',
} satisfies Record<string, Tone>;

export function badgeOf(hold: Hold): keyof typeof HOLD_TONES {
  if (hold.status !== 'held') return hold.status;
  if (hold.isExpiring) return 'expiring';
  return hold.freeze || hold.shopFreeze ? 'frozen' : 'held';
}
