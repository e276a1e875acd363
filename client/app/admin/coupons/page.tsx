import { titled } from '@/lib/i18n/titled';

export { MarketplaceCoupons as default } from '@/components/admin/coupons';

export const generateMetadata = titled('admin.nav.coupons');
