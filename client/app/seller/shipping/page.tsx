import { titleMetadata } from '@/lib/i18n/title-metadata';

export { ShopShipping as default } from '@/components/seller/shipping/shop-shipping';

export const generateMetadata = titleMetadata('shipping.title');
