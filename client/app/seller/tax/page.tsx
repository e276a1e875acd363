export { ShopTax as default } from '@/components/seller/tax/shop-tax';

export const metadata = { title: 'Tax' };
