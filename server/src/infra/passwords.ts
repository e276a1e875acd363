import { hashPassword, verifyPassword } from 'better-auth/crypto';

export interface PasswordHasher {
  hash: (password: string) => Promise<string>;
  verify: (attempt: { hash: string; password: string }) => Promise<boolean>;
}

/** Better Auth's default, which is slow on purpose. */
export const SCRYPT: PasswordHasher = { hash: hashPassword, verify: verifyPassword };
