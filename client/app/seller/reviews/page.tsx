import { titleMetadata } from '@/lib/i18n/title-metadata';

export { ReviewsPage as default } from '@/components/seller/reviews/reviews-page';

export const generateMetadata = titleMetadata('reviews.title');
