import { titled } from '@/lib/i18n/titled';

export { ShopShipping as default } from '@/components/seller/shipping/shop-shipping';

export const generateMetadata = titled('shipping.title');
