import { titleMetadata } from '@/lib/i18n/title-metadata';

export { ImportPage as default } from '@/components/seller/imports/import-page';

export const generateMetadata = titleMetadata('imports.run.title');
