import { titled } from '@/lib/i18n/titled';

export { Favourites as default } from '@/components/storefront/favourites/favourites';

export const generateMetadata = titled('account.favourites.pageTitle');
