import type { EventStream } from '@markethall/shared';
import type { Response } from 'express';

/** Streams server-sent events until they end or the caller disconnects. */
export async function sendEvents(response: Response, stream: EventStream<unknown>): Promise<void> {
  if (response.closed) return;
  const connection = new AbortController();
  response.once('close', () => connection.abort());

  // Compression or buffering, here or in nginx, would delay every event until the last one.
  response.set('Cache-Control', 'no-store, no-transform');
  response.set({ 'Content-Type': 'text/event-stream', 'X-Accel-Buffering': 'no' }).flushHeaders();
  for await (const event of stream(connection.signal)) {
    if (connection.signal.aborted) break;
    response.write(`data: ${JSON.stringify(event)}\n\n`);
  }
  response.end();
}
