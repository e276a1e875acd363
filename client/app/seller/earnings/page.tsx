export { SellerEarnings as default } from '@/components/seller/earnings';

export const metadata = { title: 'Earnings' };
