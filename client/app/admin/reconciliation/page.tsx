export { ReconciliationPage as default } from '@/components/admin/reconciliation/reconciliation';

export const metadata = { title: 'Reconciliation' };
