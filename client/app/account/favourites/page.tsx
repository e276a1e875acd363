export { Favourites as default } from '@/components/account/favourites';

export const metadata = { title: 'Your favourites' };
