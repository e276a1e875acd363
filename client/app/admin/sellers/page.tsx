import { titled } from '@/lib/i18n/titled';

export { SellerList as default } from '@/components/admin/people/seller-list';

export const generateMetadata = titled('admin.sellers.title');
