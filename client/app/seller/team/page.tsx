import { titled } from '@/lib/i18n/titled';

export { TeamPage as default } from '@/components/seller/team/team-page';

export const generateMetadata = titled('team.title');
