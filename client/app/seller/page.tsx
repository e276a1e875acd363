import { titleMetadata } from '@/lib/i18n/title-metadata';

export { SellerOverview as default } from '@/components/seller/dashboard/overview';

export const generateMetadata = titleMetadata('seller.overview.pageTitle');
