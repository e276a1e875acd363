import { titleMetadata } from '@/lib/i18n/title-metadata';

export { AuditLog as default } from '@/components/admin/audit/audit-log';

export const generateMetadata = titleMetadata('audit.title');
