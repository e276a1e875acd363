import { titled } from '@/lib/i18n/titled';

export { NothingOpen as default } from '@/components/conversations/inbox';

export const generateMetadata = titled('conversations.title');
