'use client';

import { useLocale, useTranslations } from 'next-intl';
import { useLayoutEffect } from 'react';
import { setTranslator } from '@/lib/i18n/translate';

/** Makes the current messages and locale available to `translate` and to number parsing. */
export function RegisterTranslator(): null {
  const locale = useLocale();
  const t = useTranslations();
  useLayoutEffect(() => setTranslator(locale, t), [locale, t]);
  return null;
}
