import { titleMetadata } from '@/lib/i18n/title-metadata';

export { SellerEarnings as default } from '@/components/seller/earnings/earnings';

export const generateMetadata = titleMetadata('seller.earnings.title');
