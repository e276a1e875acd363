import { titleMetadata } from '@/lib/i18n/title-metadata';

export { ShopPageEditor as default } from '@/components/seller/shop-page/shop-page-editor';

export const generateMetadata = titleMetadata('shopPage.editor.title');
