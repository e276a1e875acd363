import { titled } from '@/lib/i18n/titled';

export { ProductList as default } from '@/components/seller/products/list/product-list';

export const generateMetadata = titled('products.list.title');
