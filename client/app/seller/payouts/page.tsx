import { titled } from '@/lib/i18n/titled';

export { Payouts as default } from '@/components/seller/payouts/payouts';

export const generateMetadata = titled('payouts.title');
