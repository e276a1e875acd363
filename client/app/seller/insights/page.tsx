import { titled } from '@/lib/i18n/titled';

export { ShopInsights as default } from '@/components/seller/reports/shop-insights';

export const generateMetadata = titled('insight.shop.title');
