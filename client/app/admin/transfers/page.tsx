import { titled } from '@/lib/i18n/titled';

export { AllTransfers as default } from '@/components/admin/transfers/transfers';

export const generateMetadata = titled('admin.transfers.title');
