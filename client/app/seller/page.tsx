export { SellerOverview as default } from '@/components/seller/overview';

export const metadata = { title: 'Your shop' };
