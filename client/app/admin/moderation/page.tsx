import { titled } from '@/lib/i18n/titled';

export { ModerationPage as default } from '@/components/admin/moderation/moderation-page';

export const generateMetadata = titled('oversight.title');
