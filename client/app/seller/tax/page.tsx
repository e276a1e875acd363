import { titleMetadata } from '@/lib/i18n/title-metadata';

export { ShopTax as default } from '@/components/seller/tax/shop-tax';

export const generateMetadata = titleMetadata('tax.title');
