import { MIN_PASSWORD_LENGTH } from '@markethall/shared/constants';
import type { Messages } from 'next-intl';
import { say } from '../i18n/say';
import { ApiError, invalidFields } from './errors';
import { send } from './request';

interface Credentials {
  email: string;
  password: string;
}

const TAKEN = { path: 'email', problem: 'emailTaken' } as const;

const FIELD_ERRORS: Partial<
  Record<string, { path: string; problem: keyof Messages['auth']['problems'] }>
> = {
  INVALID_EMAIL: { path: 'email', problem: 'emailInvalid' },
  USER_ALREADY_EXISTS: TAKEN,
  USER_ALREADY_EXISTS_USE_ANOTHER_EMAIL: TAKEN,
  PASSWORD_TOO_LONG: { path: 'password', problem: 'passwordTooLong' },
  INVALID_EMAIL_OR_PASSWORD: { path: 'password', problem: 'passwordWrong' },
};

export async function signIn(credentials: Credentials): Promise<void> {
  check({
    email: emailProblem(credentials.email),
    password: credentials.password === '' && say('auth.problems.passwordMissing'),
  });
  await post('sign-in/email', credentials);
}

export async function signUp(person: Credentials & { name: string }): Promise<void> {
  check({
    name: person.name === '' && say('auth.problems.nameMissing'),
    email: emailProblem(person.email),
    password:
      person.password.length < MIN_PASSWORD_LENGTH &&
      say('auth.problems.passwordTooShort', { count: MIN_PASSWORD_LENGTH }),
  });
  await post('sign-up/email', person);
}

export function signOut(): Promise<void> {
  return post('sign-out', {});
}

function emailProblem(email: string): string | false {
  return !/^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(email) && say('auth.problems.emailInvalid');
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
  if (status === 429) throw new ApiError(say('auth.problems.tooManyTries'), status);
  const { code = '', message } = (await response.json().catch(() => ({}))) as {
    code?: string;
    message?: string;
  };
  const field = FIELD_ERRORS[code];
  if (field)
    throw invalidFields([{ path: field.path, message: say(`auth.problems.${field.problem}`) }]);
  if (code === 'VALIDATION_ERROR') throw new ApiError(say('auth.problems.invalid'));
  throw new ApiError(status < 500 && message ? message : say('problems.unexpected'), status);
}
