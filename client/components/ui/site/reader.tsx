'use client';

import { useLocale, useTranslations } from 'next-intl';
import { useLayoutEffect } from 'react';
import { setReader } from '@/lib/i18n/say';

/** Makes the current messages and locale available to `translate` and to number parsing. */
export function Reader(): null {
  const locale = useLocale();
  const t = useTranslations();
  useLayoutEffect(() => setReader(locale, t), [locale, t]);
  return null;
}
