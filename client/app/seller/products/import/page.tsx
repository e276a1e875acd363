import { titleMetadata } from '@/lib/i18n/title-metadata';

export { ImportsPage as default } from '@/components/seller/imports/imports-page';

export const generateMetadata = titleMetadata('imports.start.title');
