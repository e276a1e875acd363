export { EditProduct as default } from '@/components/seller/products/product-editor';

export const metadata = { title: 'Edit product' };
