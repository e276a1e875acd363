export { ReturnsPage as default } from '@/components/returns/returns-page';

export const metadata = { title: 'Returns' };
