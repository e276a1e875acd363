import { titleMetadata } from '@/lib/i18n/title-metadata';

export { ReturnsPage as default } from '@/components/staff/returns/returns-page';

export const generateMetadata = titleMetadata('returns.pages.returns');
