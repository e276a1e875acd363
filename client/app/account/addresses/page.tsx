import { titleMetadata } from '@/lib/i18n/title-metadata';

export { AddressBook as default } from '@/components/account/addresses/address-book';

export const generateMetadata = titleMetadata('addresses.pageTitle');
