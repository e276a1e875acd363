import { titled } from '@/lib/i18n/titled';

export { EmbedSetup as default } from '@/components/seller/embed/embed-setup';

export const generateMetadata = titled('embed.setup.title');
