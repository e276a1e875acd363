import { titled } from '@/lib/i18n/titled';

export { AddressBook as default } from '@/components/account/addresses/address-book';

export const generateMetadata = titled('addresses.pageTitle');
