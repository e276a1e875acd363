import { titleMetadata } from '@/lib/i18n/title-metadata';

export { SellerPlans as default } from '@/components/admin/seller-plans/seller-plans';

export const generateMetadata = titleMetadata('sellerPlans.admin.title');
