import { titleMetadata } from '@/lib/i18n/title-metadata';

export { Favourites as default } from '@/components/storefront/favourites/favourites';

export const generateMetadata = titleMetadata('account.favourites.pageTitle');
