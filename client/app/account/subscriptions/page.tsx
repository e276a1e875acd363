export { Subscriptions as default } from '@/components/account/subscriptions';

export const metadata = { title: 'Your subscriptions' };
