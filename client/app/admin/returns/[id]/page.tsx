import { titleMetadata } from '@/lib/i18n/title-metadata';

export { ReturnDetail as default } from '@/components/staff/returns/return-detail';

export const generateMetadata = titleMetadata('returns.pages.return');
