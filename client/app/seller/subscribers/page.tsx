import { titled } from '@/lib/i18n/titled';

export { Subscribers as default } from '@/components/seller/subscribers/subscribers';

export const generateMetadata = titled('seller.subscribers.title');
