export { ShopSettings as default } from '@/components/seller/settings';

export const metadata = { title: 'Shop settings' };
