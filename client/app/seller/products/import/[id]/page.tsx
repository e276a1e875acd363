import { titled } from '@/lib/i18n/titled';

export { ImportPage as default } from '@/components/seller/imports/import-page';

export const generateMetadata = titled('imports.run.title');
