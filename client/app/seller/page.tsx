import { titled } from '@/lib/i18n/titled';

export { SellerOverview as default } from '@/components/seller/dashboard/overview';

export const generateMetadata = titled('seller.overview.pageTitle');
