import { titled } from '@/lib/i18n/titled';

export { ShopTax as default } from '@/components/seller/tax/shop-tax';

export const generateMetadata = titled('tax.title');
