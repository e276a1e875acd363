import { type Preference, readPreference } from '@markethall/shared/cookies';
import { headers } from 'next/headers';
import { publicUrl } from './seo/public-url';

export async function loadPreference(name: Preference): Promise<string | undefined> {
  const cookies = (await headers()).get('cookie');
  return readPreference(publicUrl('/'), name, cookies);
}
