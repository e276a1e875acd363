import { describe, expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SERVER_DIR } from '../paths';
import { StartupError } from '../startup-error';
import type { Environment } from './environment';
import { parseSettings } from './settings';
import { VARIABLE_NAMES } from './variables';

const STRIPE = {
  STRIPE_SECRET_KEY: 'sk_test_example',
  STRIPE_WEBHOOK_SECRET_PLATFORM: 'whsec_one',
  STRIPE_WEBHOOK_SECRET_CONNECT: 'whsec_two',
  STRIPE_WEBHOOK_SECRET_THIN: 'whsec_three',
};

const parse = (environment: Environment) => parseSettings(environment, '/srv/market');

describe('with the sandbox', () => {
  test('nothing set means the demo, on loopback', () => {
    expect(parse({})).toMatchObject({
      host: 'localhost',
      port: 3000,
      publicUrl: 'http://localhost:3000',
      dataDir: '/srv/market/.data',
      databaseUrl: undefined,
      payments: { sandbox: { host: '127.0.0.1', port: 3001, publicUrl: 'http://127.0.0.1:3001' } },
      demo: true,
      owner: null,
      currency: undefined,
      rateLimits: true,
      trustedProxies: 0,
    });
  });

  test('a bucket is at Amazon unless an endpoint is given, and needs its keys', () => {
    const bucket = { S3_BUCKET: 'goods', S3_ACCESS_KEY_ID: 'id', S3_SECRET_ACCESS_KEY: 'secret' };
    const urlOf = (more) => parse({ ...bucket, ...more }).s3.bucketUrl;
    expect(urlOf({ S3_REGION: 'eu-west-1' })).toBe('https://s3.eu-west-1.amazonaws.com/goods');
    expect(urlOf({ S3_ENDPOINT: 'https://files.example.com/' })).toBe(
      'https://files.example.com/goods',
    );
    expect(() => parse({ S3_BUCKET: 'goods' })).toThrow('must be set together');
  });

  test('an empty value counts as not set', () => {
    expect(parse({ PORT: '', STRIPE_SECRET_KEY: '', DEMO: '' })).toEqual(parse({}));
  });

  test('a public address alone does not open it to the network', () => {
    expect(parse({ PUBLIC_URL: 'https://market.example.com/' })).toMatchObject({
      host: 'localhost',
      publicUrl: 'https://market.example.com',
      payments: { sandbox: { host: '127.0.0.1' } },
    });
  });

  test.each([
    [{ PORT: '8080' }, { port: 8081, apiUrl: 'http://127.0.0.1:8081' }],
    [
      { HOST: '0.0.0.0', PUBLIC_URL: 'http://box.example:3000' },
      { host: '0.0.0.0', apiUrl: 'http://127.0.0.1:3001', publicUrl: 'http://box.example:3001' },
    ],
    [
      { HOST: '127.0.0.2' },
      { apiUrl: 'http://127.0.0.2:3001', publicUrl: 'http://127.0.0.2:3001' },
    ],
    [{ SANDBOX_PUBLIC_URL: 'https://pay.example.com' }, { publicUrl: 'https://pay.example.com' }],
    [{ SANDBOX_TRAFFIC_LOG: 'calls.jsonl' }, { trafficLog: '/srv/market/calls.jsonl' }],
  ])('%j places the sandbox', (environment, sandbox) => {
    expect(parse(environment).payments).toMatchObject({ sandbox });
  });
});

test('a shop needs a verified address with Stripe, if there is mail to verify it by', () => {
  const smtp = { SMTP_URL: 'smtp://mail.example.com', MAIL_FROM: 'market@example.com' };
  const needed = [smtp, STRIPE, { ...STRIPE, ...smtp }].map(
    (environment) => parse(environment).shopsNeedVerifiedEmail,
  );
  expect(needed).toEqual([false, false, true]);
});

test('a key means Stripe: no sandbox, no demo, and every interface', () => {
  const { payments, demo, host } = parse({ ...STRIPE, SANDBOX_PORT: '4000' });
  expect({ demo, host }).toEqual({ demo: false, host: undefined });
  expect(payments).toEqual({
    externalSandbox: null,
    stripe: {
      secretKey: 'sk_test_example',
      webhookSecrets: { platform: 'whsec_one', connect: 'whsec_two', thin: 'whsec_three' },
    },
  });
});

test("the currency and the owner's address are read in either case", () => {
  expect(
    parse({ CURRENCY: 'JPY', OWNER_EMAIL: 'Ada@Example.com', OWNER_PASSWORD: 'Long Enough' }),
  ).toMatchObject({
    currency: 'jpy',
    owner: { email: 'ada@example.com', password: 'Long Enough' },
  });
});

test.each<[Environment, string]>([
  [{ PORT: 'eighty' }, 'PORT must be a whole number from 1 to 65535.'],
  [{ PORT: '0' }, 'PORT must be a whole number'],
  [{ PORT: '3e3' }, 'PORT must be a whole number'],
  [{ PORT: '65535' }, 'SANDBOX_PORT must be set'],
  [{ SANDBOX_PORT: '3000' }, 'SANDBOX_PORT must be set to a port other than PORT.'],
  [{ HOST: 'my-laptop' }, 'HOST must be localhost or an IP address'],
  [{ HOST: '::1' }, 'With the sandbox, HOST must be'],
  [{ PUBLIC_URL: 'market.example.com' }, 'PUBLIC_URL must be a URL'],
  [{ PUBLIC_URL: 'localhost:3000' }, 'PUBLIC_URL must be a URL'],
  [{ PUBLIC_URL: 'https://example.com/market' }, 'PUBLIC_URL must be a URL without a path'],
  [{ DATABASE_URL: 'mysql://localhost/shop' }, 'DATABASE_URL must look like postgres://'],
  [{ DEMO: 'yes' }, 'DEMO must be 0 or 1.'],
  [{ CURRENCY: 'abc' }, 'CURRENCY must be a three-letter currency code'],
  [{ CONNECT_MODE: 'express' }, 'CONNECT_MODE must be platform or seller.'],
  [{ RATE_LIMITS: 'false' }, 'RATE_LIMITS must be on or off.'],
  [{ TRUSTED_PROXIES: '-1' }, 'TRUSTED_PROXIES must be a whole number'],
  [{ AUTH_SECRET: 'short' }, 'AUTH_SECRET must have at least 32 characters.'],
  [{ CLAMAV_URL: 'clamav:3310' }, 'CLAMAV_URL must look like tcp://'],
  [{ CLAMAV_URL: 'tcp://clamav:99999' }, 'CLAMAV_URL must look like tcp://'],
  [{ OWNER_EMAIL: 'ada@example.com' }, 'OWNER_EMAIL and OWNER_PASSWORD must be set together.'],
  [{ OWNER_EMAIL: 'ada', OWNER_PASSWORD: 'long enough' }, 'OWNER_EMAIL must be an email address.'],
  [{ OWNER_EMAIL: 'ada@example.com', OWNER_PASSWORD: 'short' }, 'OWNER_PASSWORD must have 10 to'],
  [{ ...STRIPE, STRIPE_WEBHOOK_SECRET_THIN: '' }, 'STRIPE_WEBHOOK_SECRET_THIN must be set when'],
  [{ ...STRIPE, DEMO: '1' }, 'DEMO=1 works only with the sandbox'],
])('%j is refused', (environment, sentence) => {
  expect(() => parse(environment)).toThrow(StartupError);
  expect(() => parse(environment)).toThrow(sentence);
});

test('a refusal does not repeat the value, which may be a secret', () => {
  expect(() => parse({ ...STRIPE, STRIPE_SECRET_KEY: 'pk_test_hush' })).toThrow(
    /^STRIPE_SECRET_KEY must be a secret key that starts with sk_test_ or sk_live_\.$/,
  );
});

test('the manual covers every setting', () => {
  const manual = readFileSync(join(SERVER_DIR, '..', 'docs', 'operators', 'settings.md'), 'utf8');
  expect(VARIABLE_NAMES.filter((name) => !manual.includes(`| \`${name}\``))).toEqual([]);
});

describe('a live key', () => {
  const live = {
    STRIPE_SECRET_KEY: 'sk_live_1',
    STRIPE_WEBHOOK_SECRET_PLATFORM: 'whsec_1',
    STRIPE_WEBHOOK_SECRET_CONNECT: 'whsec_2',
    STRIPE_WEBHOOK_SECRET_THIN: 'whsec_3',
    PUBLIC_URL: 'https://market.example.com',
  };

  test('is taken over HTTPS', () => {
    expect(parse(live).payments).toMatchObject({
      stripe: { secretKey: 'sk_live_1' },
      externalSandbox: null,
    });
  });

  test.each([
    [{ PUBLIC_URL: 'http://market.example.com' }, 'must start with https'],
    [{ PUBLIC_URL: '' }, 'must start with https'],
    [{ RATE_LIMITS: 'off' }, 'RATE_LIMITS must be on'],
    [{ DEMO: '1' }, 'works only with the sandbox'],
    [
      { OWNER_EMAIL: 'a@example.com', OWNER_PASSWORD: 'markethall-demo' },
      "must not contain 'markethall'",
    ],
    [{ SANDBOX_URL: 'http://127.0.0.1:3001' }, 'SANDBOX_URL needs'],
  ])('is refused with %j', (more, words) => {
    expect(() => parse({ ...live, ...more })).toThrow(words);
  });
});
