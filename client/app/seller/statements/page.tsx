export { Statements as default } from '@/components/seller/statements/statements';

export const metadata = { title: 'Statements' };
