import {
  browserSupportsWebAuthn,
  type PublicKeyCredentialCreationOptionsJSON,
  type PublicKeyCredentialRequestOptionsJSON,
  startAuthentication,
  startRegistration,
} from '@simplewebauthn/browser';
import { translate } from '../i18n/translate';
import { callAuth, callSignIn } from './call-auth';
import { ApiError } from './errors';

const IP_ADDRESS = /^[\d.]+$|^\[/;

/** Passkeys need HTTPS or localhost, and a host name rather than an IP address. */
export function canUsePasskeys(): boolean {
  return browserSupportsWebAuthn() && !IP_ADDRESS.test(location.hostname);
}

export async function addPasskey(): Promise<void> {
  const optionsJSON = await callAuth<PublicKeyCredentialCreationOptionsJSON>(
    'passkey/generate-register-options',
  );
  const response = await startRegistration({ optionsJSON }).catch(explain);
  await callAuth('passkey/verify-registration', { response });
}

export async function signInWithPasskey(): Promise<void> {
  const optionsJSON = await callSignIn<PublicKeyCredentialRequestOptionsJSON>(
    'passkey/generate-authenticate-options',
  );
  const response = await startAuthentication({ optionsJSON }).catch(explain);
  await callSignIn('passkey/verify-authentication', { response });
}

/** For privacy, a browser does not say whether the user cancelled or had no passkey. */
function explain(error: unknown): never {
  const isDuplicate = error instanceof Error && error.name === 'InvalidStateError';
  throw new ApiError(translate(`security.problems.${isDuplicate ? 'passkeyExists' : 'noPasskey'}`));
}
