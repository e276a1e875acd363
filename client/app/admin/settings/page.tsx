import { titled } from '@/lib/i18n/titled';

export { MarketplaceSettings as default } from '@/components/admin/settings/settings';

export const generateMetadata = titled('admin.settings.pageTitle');
