import { titleMetadata } from '@/lib/i18n/title-metadata';

export { PlanPage as default } from '@/components/seller/plan/plan-page';

export const generateMetadata = titleMetadata('sellerPlans.shop.title');
