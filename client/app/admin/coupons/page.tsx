export { MarketplaceCoupons as default } from '@/components/admin/coupons';

export const metadata = { title: 'Coupons' };
