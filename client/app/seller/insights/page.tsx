import { titleMetadata } from '@/lib/i18n/title-metadata';

export { ShopReports as default } from '@/components/seller/reports/shop-reports';

export const generateMetadata = titleMetadata('reports.shop.title');
