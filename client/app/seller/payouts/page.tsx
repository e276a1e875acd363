import { titleMetadata } from '@/lib/i18n/title-metadata';

export { Payouts as default } from '@/components/seller/payouts/payouts';

export const generateMetadata = titleMetadata('payouts.title');
