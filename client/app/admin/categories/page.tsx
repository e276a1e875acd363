import { titled } from '@/lib/i18n/titled';

export { Categories as default } from '@/components/admin/categories/categories';

export const generateMetadata = titled('categories.title');
