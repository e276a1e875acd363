import { titled } from '@/lib/i18n/titled';

export { Branding as default } from '@/components/admin/branding/branding';

export const generateMetadata = titled('branding.title');
