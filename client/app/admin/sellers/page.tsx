import { titleMetadata } from '@/lib/i18n/title-metadata';

export { SellerList as default } from '@/components/admin/people/seller-list';

export const generateMetadata = titleMetadata('admin.sellers.title');
