import { titleMetadata } from '@/lib/i18n/title-metadata';

export { ReconciliationPage as default } from '@/components/admin/reconciliation/reconciliation';

export const generateMetadata = titleMetadata('admin.reconciliation.title');
