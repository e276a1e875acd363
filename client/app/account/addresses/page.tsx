import { titled } from '@/lib/i18n/titled';

export { AddressBook as default } from '@/components/addresses/address-book';

export const generateMetadata = titled('addresses.pageTitle');
