export { CommissionRates as default } from '@/components/admin/commission/commission-rates';

export const metadata = { title: 'Commission' };
