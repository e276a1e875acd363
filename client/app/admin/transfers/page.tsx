import { titleMetadata } from '@/lib/i18n/title-metadata';

export { AllTransfers as default } from '@/components/admin/transfers/transfers';

export const generateMetadata = titleMetadata('admin.transfers.title');
