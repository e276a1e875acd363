import { titleMetadata } from '@/lib/i18n/title-metadata';

export { Subscriptions as default } from '@/components/account/subscriptions/subscriptions';

export const generateMetadata = titleMetadata('subscriptions.list.pageTitle');
