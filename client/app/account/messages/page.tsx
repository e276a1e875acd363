import { titleMetadata } from '@/lib/i18n/title-metadata';

export { NothingOpen as default } from '@/components/sales/conversations/inbox';

export const generateMetadata = titleMetadata('conversations.title');
