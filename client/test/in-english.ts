import { formatFor } from '@markethall/shared/format';
import { createTranslator } from 'next-intl';
import { setReader } from '../lib/i18n/say';
import messages from '../messages/en';

export const format = formatFor('en-US');

export const wordsOf = (namespace?: string) =>
  createTranslator({ locale: 'en-US', messages, namespace });

setReader('en-US', wordsOf());
