export { Payouts as default } from '@/components/seller/payouts/payouts';

export const metadata = { title: 'Payouts' };
