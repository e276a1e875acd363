export { NewProduct as default } from '@/components/seller/products/product-editor';

export const metadata = { title: 'New product' };
