export { NotFoundMessage as default } from '@/components/site/not-found-message';

export const metadata = { title: 'Page not found' };
