import { titled } from '@/lib/i18n/titled';

export { ConversationPage as default } from '@/components/sales/conversations/conversation-page';

export const generateMetadata = titled('conversations.thread.pageTitle');
