'use client';

import { useLocale, useTranslations } from 'next-intl';
import { useLayoutEffect } from 'react';
import { setReader } from '@/lib/i18n/say';

/** Hands the messages around it to `say`, and the locale to what reads typed numbers. */
export function Reader(): null {
  const locale = useLocale();
  const t = useTranslations();
  useLayoutEffect(() => setReader(locale, t), [locale, t]);
  return null;
}
