import { titleMetadata } from '@/lib/i18n/title-metadata';

export { ShopCoupons as default } from '@/components/seller/coupons';

export const generateMetadata = titleMetadata('coupons.title');
