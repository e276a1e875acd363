import { titled } from '@/lib/i18n/titled';

export { ShopPageEditor as default } from '@/components/seller/shop-page/shop-page-editor';

export const generateMetadata = titled('storefront.editor.title');
