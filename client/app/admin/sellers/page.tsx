export { SellerList as default } from '@/components/admin/seller-list';

export const metadata = { title: 'Sellers' };
