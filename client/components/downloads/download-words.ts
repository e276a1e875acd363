import type { DownloadStatus } from '@markethall/shared';

export const NEVER_PAID = 'Not available, as the order was not paid.';

export const WHY_WITHHELD: Record<Exclude<DownloadStatus, 'ready'>, string> = {
  unpaid: 'You can download it here once the payment has cleared.',
  refunded: 'No longer available, as it was refunded.',
  dispute_lost: 'No longer available, as the payment was disputed and your bank took it back.',
  subscription_ended: 'No longer available, as the subscription has ended.',
};
