import { titled } from '@/lib/i18n/titled';

export { NothingOpen as default } from '@/components/sales/conversations/inbox';

export const generateMetadata = titled('conversations.title');
