import { titleMetadata } from '@/lib/i18n/title-metadata';

export { Ledger as default } from '@/components/admin/ledger/ledger';

export const generateMetadata = titleMetadata('admin.ledger.title');
