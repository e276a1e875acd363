import { titleMetadata } from '@/lib/i18n/title-metadata';

export { ShopSettings as default } from '@/components/seller/settings/settings';

export const generateMetadata = titleMetadata('seller.settings.pageTitle');
