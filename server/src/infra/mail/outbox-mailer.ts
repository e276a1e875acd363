import type { Mailer } from './mailer';

const TIMEOUT_MS = 10_000;

/** Hands mail to the sandbox, which shows it on a page and sends it nowhere. */
export function createOutboxMailer(url: string, key: string): Mailer {
  return {
    async send(mail) {
      const response = await fetch(url, {
        method: 'POST',
        headers: { authorization: `Bearer ${key}`, 'content-type': 'application/json' },
        body: JSON.stringify(mail),
        signal: AbortSignal.timeout(TIMEOUT_MS),
      });
      const answer = await response.text();
      if (!response.ok) throw new Error(`The outbox answered ${response.status}: ${answer}`);
    },
  };
}
