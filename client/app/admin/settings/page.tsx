import { titleMetadata } from '@/lib/i18n/title-metadata';

export { MarketplaceSettings as default } from '@/components/admin/settings/settings';

export const generateMetadata = titleMetadata('admin.settings.pageTitle');
