import { titled } from '@/lib/i18n/titled';

export { NotFoundMessage as default } from '@/components/ui/site/not-found-message';

export const generateMetadata = titled('site.notFound.pageTitle');
