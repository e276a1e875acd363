import { titled } from '@/lib/i18n/titled';

export { EditProduct as default } from '@/components/seller/products/product-editor';

export const generateMetadata = titled('products.editor.editTitle');
