import { titled } from '@/lib/i18n/titled';

export { ReturnsPage as default } from '@/components/staff/returns/returns-page';

export const generateMetadata = titled('returns.pages.returns');
