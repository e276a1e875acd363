import { titleMetadata } from '@/lib/i18n/title-metadata';

export { GoLivePage as default } from '@/components/admin/go-live/go-live-page';

export const generateMetadata = titleMetadata('goLive.title');
