export { ImportPage as default } from '@/components/seller/imports/import-page';

export const metadata = { title: 'Import' };
