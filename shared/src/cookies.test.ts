import { expect, test } from '@jest/globals';
import { preferenceCookie, readPreference } from './cookies';

const SITE = 'https://market.example.com';

test('over HTTPS a preference is bound to its host, and over HTTP to its port', () => {
  expect(preferenceCookie(SITE, 'language', 'es')).toBe(
    '__Host-markethall.language=es; Path=/; Max-Age=31536000; SameSite=Lax; Secure',
  );
  expect(preferenceCookie('http://localhost:3000', 'shop', 'a; Domain=b')).toBe(
    'markethall-3000.shop=a%3B%20Domain%3Db; Path=/; Max-Age=31536000; SameSite=Lax',
  );
});

test('ignores a cookie that another subdomain could have set', () => {
  const planted = 'markethall.shop=theirs; x__Host-markethall.shop=theirs';
  expect(readPreference(SITE, 'shop', planted)).toBeUndefined();
  expect(readPreference(SITE, 'shop', `${planted}; __Host-markethall.shop=ours`)).toBe('ours');
});
