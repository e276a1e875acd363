import { titled } from '@/lib/i18n/titled';

export { SellerEarnings as default } from '@/components/seller/earnings/earnings';

export const generateMetadata = titled('seller.earnings.title');
