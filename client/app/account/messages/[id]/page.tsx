import { titleMetadata } from '@/lib/i18n/title-metadata';

export { ConversationPage as default } from '@/components/sales/conversations/conversation-page';

export const generateMetadata = titleMetadata('conversations.thread.pageTitle');
