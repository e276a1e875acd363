import { titled } from '@/lib/i18n/titled';

export { ReconciliationPage as default } from '@/components/admin/reconciliation/reconciliation';

export const generateMetadata = titled('admin.reconciliation.title');
