import { formatFor } from '@markethall/shared/format';
import { createTranslator } from 'next-intl';
import { setTranslator } from '../lib/i18n/translate';
import messages from '../messages/en';

export const format = formatFor('en-US');

export const translatorFor = (namespace?: string) =>
  createTranslator({ locale: 'en-US', messages, namespace });

setTranslator('en-US', translatorFor());
