// API shortcuts for a journey's set-up, so that the browser is only used for what is being tested.
import { expect, type Page } from '@playwright/test';
import { randomUUID } from 'node:crypto';
import type { Marketplace, NewProduct, Product, Seller } from '../../../shared/src';

/** A page, or `{ request }` for a user who needs no browser. */
export type Caller = Pick<Page, 'request'>;

export const PASSWORD = 'a long enough password';

export function unique(prefix: string): string {
  return `${prefix}${randomUUID().slice(0, 8)}`;
}

export function newEmail(): string {
  return `${unique('person-')}@example.com`;
}

/** Calls the API with the caller's cookies. */
export async function call<Result>(caller: Caller, route: string, data?: object): Promise<Result> {
  const [method, path = ''] = route.split(' ');
  const headers = { origin: String(process.env.E2E_BASE_URL) };
  const response = await caller.request.fetch(`/api${path}`, { method, data, headers });
  await expect(response).toBeOK();
  return response.json();
}

/** Uploads a file to a path under `/api/v1`. */
export async function upload<Result>(
  caller: Caller,
  path: string,
  file: { name: string; mimeType: string; buffer: Buffer },
): Promise<Result> {
  const headers = { origin: String(process.env.E2E_BASE_URL) };
  const response = await caller.request.post(`/api/v1${path}`, { headers, multipart: { file } });
  await expect(response).toBeOK();
  return response.json();
}

export async function signUp(caller: Caller, name = 'Robin Tester'): Promise<string> {
  const email = newEmail();
  await call(caller, 'POST /auth/sign-up/email', { name, email, password: PASSWORD });
  return email;
}

export async function signInAsDemo(
  caller: Caller,
  role: 'Buyer' | 'Seller' | 'Owner',
): Promise<void> {
  const { demoSignIns } = await call<Marketplace>(caller, 'GET /v1/marketplace');
  const person = demoSignIns.find((each) => each.role === role);
  await call(caller, 'POST /auth/sign-in/email', {
    email: person?.email,
    password: person?.password,
  });
}

export async function openShop(caller: Caller, name = unique('Shop ')): Promise<Seller> {
  await signUp(caller);
  return call(caller, 'POST /v1/sellers', { name, country: 'US' });
}

export async function openVerifiedShop(caller: Caller, name?: string): Promise<Seller> {
  const { id } = await openShop(caller, name);
  const { url } = await call<{ url: string }>(caller, `POST /v1/sellers/${id}/onboarding-link`);
  await caller.request.post(url, { form: { outcome: 'verified' }, maxRedirects: 0 });
  return call(caller, `POST /v1/sellers/${id}/refresh`);
}

export function listProduct(caller: Caller, shop: Seller, product: NewProduct): Promise<Product> {
  return call(caller, `POST /v1/sellers/${shop.id}/products`, product);
}
