import { titled } from '@/lib/i18n/titled';

export { Favourites as default } from '@/components/account/favourites';

export const generateMetadata = titled('account.favourites.pageTitle');
