import { titled } from '@/lib/i18n/titled';

export { Statements as default } from '@/components/seller/statements/statements';

export const generateMetadata = titled('payouts.statements.title');
