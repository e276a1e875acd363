export { ShopShipping as default } from '@/components/seller/shipping/shop-shipping';

export const metadata = { title: 'Shipping' };
