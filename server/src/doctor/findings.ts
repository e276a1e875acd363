import { withoutQueryParameters } from '../infra/errors';
import { redact } from '../infra/redact';
import { messageOf } from '../infra/stripe/client';

export interface Finding {
  /** A warning is for what works, but should not go live. */
  level: 'ok' | 'warning' | 'fault';
  text: string;
  fix?: string;
}

export const ok = (text: string): Finding => ({ level: 'ok', text });
export const warning = (text: string, fix: string): Finding => ({ level: 'warning', text, fix });
export const fault = (text: string, fix?: string): Finding => ({ level: 'fault', text, fix });

export function causeOf(thrown: unknown): string {
  const error: NodeJS.ErrnoException = withoutQueryParameters(thrown);
  return redact(messageOf(error) || String(error.code));
}

/** Those that apply, or else the word that all is well. */
export function orElse(findings: (Finding | false)[], allIsWell: string): Finding[] {
  const found = findings.filter((finding) => finding !== false);
  return found.length > 0 ? found : [ok(allIsWell)];
}

export function toLines({ level, text, fix }: Finding): string {
  return `  ${level.padEnd(9)}${text}${fix ? `\n${' '.repeat(11)}${fix}` : ''}`;
}
