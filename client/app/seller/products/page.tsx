export { ProductList as default } from '@/components/seller/products/product-list';

export const metadata = { title: 'Products' };
