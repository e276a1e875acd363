import { titled } from '@/lib/i18n/titled';

export { ShopCoupons as default } from '@/components/seller/coupons';

export const generateMetadata = titled('coupons.title');
