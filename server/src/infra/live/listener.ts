import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import type { Logger } from '../log';
import { CHANNEL, type Notice } from './signals';

const RETRY_MS = 1000;
const CHECK_EVERY_MS = 15_000;
const TIMEOUT_MS = 10_000;

interface ListenerOptions {
  databaseUrl: string;
  log: Logger;
  onNotice: (notice: Notice) => void;
  /** Called after each connect or reconnect. Notifications sent before then are lost. */
  onListening: () => void;
}

/**
 * Listens on a dedicated connection, and reconnects if it is lost. Returns a function that stops
 * it.
 */
export function startListener(options: ListenerOptions): () => Promise<void> {
  const { databaseUrl, log, onNotice, onListening } = options;
  const stopping = new AbortController();

  async function listenUntilLost(): Promise<void> {
    const client = new pg.Client({
      connectionString: databaseUrl,
      application_name: CHANNEL,
      connectionTimeoutMillis: TIMEOUT_MS,
      query_timeout: TIMEOUT_MS,
    });
    const ended = new AbortController();
    const end = (reason: unknown): void => ended.abort(reason);
    client.on('error', end);
    client.on('notification', ({ payload }) => {
      if (payload) onNotice(JSON.parse(payload) as Notice);
    });
    stopping.signal.addEventListener('abort', end);

    try {
      await client.connect();
      await client.query(`listen ${CHANNEL}`);
      onListening();
      // A silently dropped connection is detected only when it is used.
      for (;;) {
        await sleep(CHECK_EVERY_MS, undefined, { signal: ended.signal });
        await client.query('select 1');
      }
    } finally {
      stopping.signal.removeEventListener('abort', end);
      await client.end();
    }
  }

  async function keepListening(): Promise<void> {
    const { signal } = stopping;
    while (!signal.aborted) {
      await listenUntilLost().catch((err: unknown) => {
        if (!signal.aborted) log.warn({ err }, 'The database listener for live updates failed');
      });
      await sleep(RETRY_MS, undefined, { signal }).catch(() => undefined);
    }
  }

  const listening = keepListening();
  return () => {
    stopping.abort();
    return listening;
  };
}
