import { getAuthenticatorName, passkey } from '@better-auth/passkey';
import type { BetterAuthPlugin } from 'better-auth';
import { emailOTP } from 'better-auth/plugins/email-otp';
import { twoFactor } from 'better-auth/plugins/two-factor';
import type { Deps } from '../../../infra/deps';
import { makeBackupCodes } from './backup-codes';
import { describeDevice } from './describe-device';
import { CODE_MINUTES, mailCode } from './emails';

export const CODE_SIGN_IN_PATH = '/sign-in/email-otp';

export function authPlugins(deps: Deps): BetterAuthPlugin[] {
  return [emailCodes(deps), passkeys(deps), totp()];
}

function emailCodes(deps: Deps): BetterAuthPlugin {
  return emailOTP({
    disableSignUp: true,
    expiresIn: CODE_MINUTES * 60,
    storeOTP: 'encrypted',
    changeEmail: { enabled: true },
    sendVerificationOTP: ({ email, otp, type }) =>
      mailCode(deps, email, otp, type === 'change-email' ? 'newEmail' : 'signIn'),
  });
}

function passkeys({ publicUrl }: Deps): BetterAuthPlugin {
  return passkey({
    rpName: new URL(publicUrl).hostname,
    // With user verification on the device, a passkey counts as two factors and needs no TOTP.
    authenticatorSelection: { residentKey: 'required', userVerification: 'required' },
    registration: {
      afterVerification: ({ ctx, verification }) => ({
        name:
          getAuthenticatorName(verification.registrationInfo?.aaguid) ??
          describeDevice(ctx.headers?.get('user-agent')) ??
          undefined,
      }),
    },
  });
}

/** Better Auth asks for TOTP only after a password. This asks for it after an email code too. */
function totp(): BetterAuthPlugin {
  const plugin = twoFactor({
    allowPasswordless: true,
    backupCodeOptions: { customBackupCodesGenerate: makeBackupCodes },
  });
  const after = plugin.hooks.after.map((hook) => ({
    ...hook,
    matcher: (context: Parameters<typeof hook.matcher>[0]) =>
      hook.matcher(context) || context.path === CODE_SIGN_IN_PATH,
  }));
  return { ...plugin, hooks: { after } };
}
