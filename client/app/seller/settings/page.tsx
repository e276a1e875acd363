import { titled } from '@/lib/i18n/titled';

export { ShopSettings as default } from '@/components/seller/settings/settings';

export const generateMetadata = titled('seller.settings.pageTitle');
