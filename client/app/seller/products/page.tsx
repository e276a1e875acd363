export { ProductList as default } from '@/components/seller/products/list/product-list';

export const metadata = { title: 'Products' };
