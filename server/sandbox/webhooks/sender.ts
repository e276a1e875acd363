import { createHmac } from 'node:crypto';
import http from 'node:http';
import https from 'node:https';
import { realTime } from '../clock';

const TIMEOUT_MS = 20_000;

export type SendResult = 'accepted' | 'refused' | 'unreachable';

/** Posts signed events. It has its own HTTP agents, so `close` can end all its connections. */
export class Sender {
  readonly #plain = new http.Agent({ keepAlive: true });
  readonly #secure = new https.Agent({ keepAlive: true });

  post({ url, secret }: { url: string; secret: string }, payload: string): Promise<SendResult> {
    const isSecure = url.startsWith('https:');
    // Receivers check the timestamp against their own clock, so each attempt uses real time.
    const time = realTime();
    const signature = createHmac('sha256', secret).update(`${time}.${payload}`).digest('hex');

    return new Promise((resolve) => {
      const request = (isSecure ? https : http).request(url, {
        method: 'POST',
        agent: isSecure ? this.#secure : this.#plain,
        timeout: TIMEOUT_MS,
        headers: {
          'Content-Type': 'application/json; charset=utf-8',
          'Stripe-Signature': `t=${time},v1=${signature}`,
        },
      });
      request.on('response', (response) => {
        response.resume();
        resolve(Math.floor((response.statusCode ?? 0) / 100) === 2 ? 'accepted' : 'refused');
      });
      request.on('timeout', () => request.destroy(new Error('The destination took too long.')));
      request.on('error', () => resolve('unreachable'));
      request.end(payload);
    });
  }

  close(): void {
    this.#plain.destroy();
    this.#secure.destroy();
  }
}
