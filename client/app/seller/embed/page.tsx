import { titleMetadata } from '@/lib/i18n/title-metadata';

export { EmbedSetup as default } from '@/components/seller/embed/embed-setup';

export const generateMetadata = titleMetadata('embed.setup.title');
