import { titleMetadata } from '@/lib/i18n/title-metadata';

export { Statements as default } from '@/components/seller/statements/statements';

export const generateMetadata = titleMetadata('payouts.statements.title');
