export { Ledger as default } from '@/components/admin/ledger/ledger';

export const metadata = { title: 'Ledger' };
