import { withoutQueryParameters } from '../infra/errors';
import { redact } from '../infra/redact';
import { messageOf } from '../infra/stripe/client';

export interface Finding {
  /** A warning means that it works, but is not ready for production. */
  level: 'ok' | 'warning' | 'fault';
  text: string;
  fix?: string;
}

export const ok = (text: string): Finding => ({ level: 'ok', text });
export const warning = (text: string, fix: string): Finding => ({ level: 'warning', text, fix });
export const fault = (text: string, fix?: string): Finding => ({ level: 'fault', text, fix });

export function errorMessageOf(thrown: unknown): string {
  const error: NodeJS.ErrnoException = withoutQueryParameters(thrown);
  return redact(messageOf(error) || String(error.code));
}

/** Returns the findings that apply, or a single "ok" finding if there are none. */
export function findingsOrOk(findings: (Finding | false)[], okText: string): Finding[] {
  const found = findings.filter((finding) => finding !== false);
  return found.length > 0 ? found : [ok(okText)];
}

export function formatFinding({ level, text, fix }: Finding): string {
  return `  ${level.padEnd(9)}${text}${fix ? `\n${' '.repeat(11)}${fix}` : ''}`;
}
