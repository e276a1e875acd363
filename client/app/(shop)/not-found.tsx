import { titleMetadata } from '@/lib/i18n/title-metadata';

export { NotFoundMessage as default } from '@/components/ui/site/not-found-message';

export const generateMetadata = titleMetadata('site.notFound.pageTitle');
