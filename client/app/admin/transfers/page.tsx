export { AllTransfers as default } from '@/components/admin/transfers';

export const metadata = { title: 'Transfers' };
