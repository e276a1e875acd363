import { titleMetadata } from '@/lib/i18n/title-metadata';

export { TeamPage as default } from '@/components/seller/team/team-page';

export const generateMetadata = titleMetadata('team.title');
