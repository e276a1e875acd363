import { LANGUAGE_COOKIE, LANGUAGE_NAMES, languageOf } from '@markethall/shared/locale';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Select } from '@/components/ui/controls';
import { useHydrated } from '@/lib/use-hydrated';

const YEAR_SECONDS = 365 * 24 * 60 * 60;

function pick(language: string): void {
  document.cookie = `${LANGUAGE_COOKIE}=${language}; path=/; max-age=${YEAR_SECONDS}; samesite=lax`;
  location.reload();
}

export function LanguagePicker(): ReactNode {
  const t = useTranslations('site.footer');
  return (
    <Select
      aria-label={t('language')}
      autoComplete="off"
      className="text-ink noscript:hidden"
      options={LANGUAGE_NAMES}
      defaultValue={languageOf(useLocale())}
      disabled={!useHydrated()}
      onChange={({ target }) => pick(target.value)}
    />
  );
}
