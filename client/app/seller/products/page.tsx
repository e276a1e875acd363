import { titleMetadata } from '@/lib/i18n/title-metadata';

export { ProductList as default } from '@/components/seller/products/list/product-list';

export const generateMetadata = titleMetadata('products.list.title');
