import { preferenceCookie } from '@markethall/shared/cookies';
import { LANGUAGE_NAMES, languageOf } from '@markethall/shared/locale';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Select } from '@/components/ui/controls';
import { useSite } from '@/components/ui/site/site-context';
import { callApi } from '@/lib/api/browser';
import { useHydrated } from '@/lib/use-hydrated';

async function pick(language: string, isSignedIn: boolean): Promise<void> {
  document.cookie = preferenceCookie(location.origin, 'language', language);
  // If this fails, the language of the user's emails is updated at their next sign-in.
  if (isSignedIn) await callApi('PUT /me/locale').catch(() => undefined);
  location.reload();
}

export function LanguagePicker(): ReactNode {
  const t = useTranslations('site.footer');
  const { user } = useSite().viewer;
  return (
    <Select
      aria-label={t('language')}
      autoComplete="off"
      className="text-ink noscript:hidden"
      options={LANGUAGE_NAMES}
      defaultValue={languageOf(useLocale())}
      disabled={!useHydrated()}
      onChange={({ target }) => void pick(target.value, user !== null)}
    />
  );
}
