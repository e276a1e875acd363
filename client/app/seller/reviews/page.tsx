import { titled } from '@/lib/i18n/titled';

export { ReviewsPage as default } from '@/components/seller/reviews/reviews-page';

export const generateMetadata = titled('reviews.title');
