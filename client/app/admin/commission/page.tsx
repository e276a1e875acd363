import { titleMetadata } from '@/lib/i18n/title-metadata';

export { CommissionRates as default } from '@/components/admin/commission/commission-rates';

export const generateMetadata = titleMetadata('admin.commission.title');
