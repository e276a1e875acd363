import { MIN_PASSWORD_LENGTH } from '@markethall/shared/constants';
import { say } from '../i18n/say';
import { ApiError, invalidFields } from './errors';
import { send } from './request';

interface Credentials {
  email: string;
  password: string;
}

const TAKEN = { path: 'email', message: 'This address already has an account. Sign in instead.' };

const FIELD_ERRORS: Partial<Record<string, { path: string; message: string }>> = {
  INVALID_EMAIL: { path: 'email', message: 'Enter an e-mail address.' },
  USER_ALREADY_EXISTS: TAKEN,
  USER_ALREADY_EXISTS_USE_ANOTHER_EMAIL: TAKEN,
  PASSWORD_TOO_LONG: { path: 'password', message: 'Use a shorter password.' },
  INVALID_EMAIL_OR_PASSWORD: {
    path: 'password',
    message: 'This password does not go with that e-mail address.',
  },
};

export async function signIn(credentials: Credentials): Promise<void> {
  check({
    email: emailProblem(credentials.email),
    password: credentials.password === '' && 'Enter your password.',
  });
  await post('sign-in/email', credentials);
}

export async function signUp(person: Credentials & { name: string }): Promise<void> {
  check({
    name: person.name === '' && 'Enter your name.',
    email: emailProblem(person.email),
    password:
      person.password.length < MIN_PASSWORD_LENGTH &&
      `Use at least ${MIN_PASSWORD_LENGTH} characters.`,
  });
  await post('sign-up/email', person);
}

export function signOut(): Promise<void> {
  return post('sign-out', {});
}

function emailProblem(email: string): string | false {
  return !/^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(email) && 'Enter an e-mail address.';
}

/** Better Auth names one problem at a time, so the plain ones are all found here first. */
function check(problems: Record<string, string | false>): void {
  const fields = Object.entries(problems).flatMap(([path, message]) =>
    message ? [{ path, message }] : [],
  );
  if (fields.length > 0) throw invalidFields(fields);
}

async function post(path: string, body: object): Promise<void> {
  const response = await send(`/api/auth/${path}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  });
  if (response.ok) return;

  const { status } = response;
  if (status === 429) throw new ApiError('Too many tries. Wait a minute, then try again.', status);
  const { code = '', message } = (await response.json().catch(() => ({}))) as {
    code?: string;
    message?: string;
  };
  const field = FIELD_ERRORS[code];
  if (field) throw invalidFields([field]);
  if (code === 'VALIDATION_ERROR') throw new ApiError('Check what you typed, then try again.');
  throw new ApiError(status < 500 && message ? message : say('problems.unexpected'), status);
}
