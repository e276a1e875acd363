import type { DownloadStatus } from '@markethall/shared';

export const WHY_WITHHELD = {
  unpaid: 'withheld.unpaid',
  refunded: 'withheld.refunded',
  dispute_lost: 'withheld.disputeLost',
  subscription_ended: 'withheld.subscriptionEnded',
} as const satisfies Record<Exclude<DownloadStatus, 'ready'>, string>;
