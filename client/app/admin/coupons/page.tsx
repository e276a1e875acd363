import { titleMetadata } from '@/lib/i18n/title-metadata';

export { MarketplaceCoupons as default } from '@/components/admin/coupons';

export const generateMetadata = titleMetadata('admin.nav.coupons');
