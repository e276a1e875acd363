export { Subscribers as default } from '@/components/seller/subscribers/subscribers';

export const metadata = { title: 'Subscribers' };
