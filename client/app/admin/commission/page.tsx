import { titled } from '@/lib/i18n/titled';

export { CommissionRates as default } from '@/components/admin/commission/commission-rates';

export const generateMetadata = titled('admin.commission.title');
