export { DisputeDetail as default } from '@/components/disputes/dispute-detail';

export const metadata = { title: 'Dispute' };
