import { titleMetadata } from '@/lib/i18n/title-metadata';

export { ModerationPage as default } from '@/components/admin/moderation/moderation-page';

export const generateMetadata = titleMetadata('moderation.title');
