// Settings, branding, email and content. Every other module builds on it.
import type { Feature } from '../../infra/feature';
import { apiReference } from './api-reference/feature';
import { content } from './content/feature';
import { mail } from './mail/feature';
import { settings } from './settings/feature';

export const coreFeatures: Feature[] = [settings, mail, content, apiReference];

export type { Block, Email } from './mail/email';
export { dropUnsentMail } from './mail/personal-data';
export { queueMail, type Recipient } from './mail/queue-mail';
export { openMarketplace } from './settings/open-marketplace';
export { canTransferTo, readPlatformAccount, watchPlatform } from './settings/platform-account';
export { readMarketplace, readSettings } from './settings/queries';
export { listTimeZones } from './settings/time-zones';

// For joins and foreign keys. Lint refuses a write from another module.
export type { MarketplaceRow } from './settings/tables';
