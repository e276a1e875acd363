import { titled } from '@/lib/i18n/titled';

export { Ledger as default } from '@/components/admin/ledger/ledger';

export const generateMetadata = titled('admin.ledger.title');
