export { ImportsPage as default } from '@/components/seller/imports/imports-page';

export const metadata = { title: 'Import products' };
