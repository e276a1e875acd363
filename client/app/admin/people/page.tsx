import { titleMetadata } from '@/lib/i18n/title-metadata';

export { PeopleList as default } from '@/components/admin/people/people-list';

export const generateMetadata = titleMetadata('moderation.people.title');
