import { chooseLocale, LANGUAGE_COOKIE, languageOf } from '@markethall/shared/locale';
import { getRequestConfig } from 'next-intl/server';
import { cookies, headers } from 'next/headers';
import { MESSAGES } from '@/messages';

export default getRequestConfig(async () => {
  const picked = (await cookies()).get(LANGUAGE_COOKIE)?.value;
  const locale = chooseLocale((await headers()).get('accept-language'), picked);
  return { locale, messages: MESSAGES[languageOf(locale)], timeZone: 'UTC' };
});
