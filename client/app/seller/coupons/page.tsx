export { ShopCoupons as default } from '@/components/seller/coupons';

export const metadata = { title: 'Coupons' };
