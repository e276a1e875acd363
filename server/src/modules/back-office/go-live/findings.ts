import type { Finding } from '@markethall/shared';
import { withoutQueryParameters } from '../../../infra/errors';
import { redact } from '../../../infra/redact';
import { messageOf } from '../../../infra/stripe/client';
import { type MessageValues, say } from '../../../infra/words';
import type { Messages } from '../../../messages';

type Checks = Messages['goLive'];

export function ok(key: keyof Checks['ok'], values?: MessageValues): Finding {
  return { level: 'ok', text: say(`goLive.ok.${key}`, values) };
}

export function warning(key: keyof Checks['problems'], values?: MessageValues): Finding {
  return {
    level: 'warning',
    text: say(`goLive.problems.${key}.text`, values),
    fix: say(`goLive.problems.${key}.fix`, values),
  };
}

export function fault(key: keyof Checks['problems'], values?: MessageValues): Finding {
  return { ...warning(key, values), level: 'fault' };
}

export function errorMessageOf(thrown: unknown): string {
  const error: NodeJS.ErrnoException = withoutQueryParameters(thrown);
  return redact(messageOf(error) || String(error.code));
}

/** Returns the findings that apply, or `otherwise` if there are none. */
export function findingsOr(findings: (Finding | false)[], otherwise: Finding): Finding[] {
  const found = findings.filter((finding) => finding !== false);
  return found.length > 0 ? found : [otherwise];
}
