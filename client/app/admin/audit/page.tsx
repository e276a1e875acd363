import { titled } from '@/lib/i18n/titled';

export { AuditLog as default } from '@/components/admin/audit/audit-log';

export const generateMetadata = titled('audit.title');
