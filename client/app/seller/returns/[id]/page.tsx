export { ReturnDetail as default } from '@/components/returns/return-detail';

export const metadata = { title: 'Return' };
