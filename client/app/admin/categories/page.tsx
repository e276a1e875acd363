import { titleMetadata } from '@/lib/i18n/title-metadata';

export { Categories as default } from '@/components/admin/categories/categories';

export const generateMetadata = titleMetadata('categories.title');
