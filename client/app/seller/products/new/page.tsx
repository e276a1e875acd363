import { titleMetadata } from '@/lib/i18n/title-metadata';

export { NewProduct as default } from '@/components/seller/products/product-editor';

export const generateMetadata = titleMetadata('products.editor.newTitle');
