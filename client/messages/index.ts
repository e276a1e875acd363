import type { Language } from '@markethall/shared/locale';
import en from './en';
import es from './es';

/** English is the pattern: another language must have every one of its keys. */
export type Messages = typeof en;

export const MESSAGES: Record<Language, Messages> = { en, es };

declare module 'next-intl' {
  interface AppConfig {
    Messages: Messages;
  }
}
