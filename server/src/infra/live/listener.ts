import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import type { Logger } from '../log';
import { CHANNEL, type Notice } from './signals';

const RETRY_MS = 1000;
const CHECK_EVERY_MS = 15_000;
const ANSWER_WITHIN_MS = 10_000;

interface ListenerOptions {
  databaseUrl: string;
  log: Logger;
  onNotice: (notice: Notice) => void;
  /** Called each time that listening begins. Notices from before then are lost. */
  onListening: () => void;
}

/** Listens on a connection of its own, and on another whenever that is lost. Answers how to stop. */
export function startListener(options: ListenerOptions): () => Promise<void> {
  const { databaseUrl, log, onNotice, onListening } = options;
  const stopping = new AbortController();

  async function listenUntilLost(): Promise<void> {
    const client = new pg.Client({
      connectionString: databaseUrl,
      application_name: CHANNEL,
      connectionTimeoutMillis: ANSWER_WITHIN_MS,
      query_timeout: ANSWER_WITHIN_MS,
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
      // A connection that the network has dropped says nothing until it is used.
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
        if (!signal.aborted) log.warn({ err }, 'Listening for live signals failed');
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
