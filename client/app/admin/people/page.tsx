import { titled } from '@/lib/i18n/titled';

export { PeopleList as default } from '@/components/admin/people/people-list';

export const generateMetadata = titled('oversight.people.title');
