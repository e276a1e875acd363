import { titled } from '@/lib/i18n/titled';

export { ReturnDetail as default } from '@/components/staff/returns/return-detail';

export const generateMetadata = titled('returns.pages.return');
