import { titleMetadata } from '@/lib/i18n/title-metadata';

export { Subscribers as default } from '@/components/seller/subscribers/subscribers';

export const generateMetadata = titleMetadata('seller.subscribers.title');
