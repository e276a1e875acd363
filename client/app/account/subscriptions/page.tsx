import { titled } from '@/lib/i18n/titled';

export { Subscriptions as default } from '@/components/account/subscriptions/subscriptions';

export const generateMetadata = titled('subscriptions.list.pageTitle');
