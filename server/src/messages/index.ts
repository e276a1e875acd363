import type { Language } from '@markethall/shared/locale';
import en from './en';
import es from './es';

/**
 * English defines the keys, and every other language must have all of them.
 *
 * A message passed to `toStore` is saved as English text, and translated by looking that text up.
 * When you reword one, add its old text to `former-wording.json` so existing rows still translate.
 */
export type Messages = typeof en;

export const MESSAGES: Record<Language, Messages> = { en, es };
