import type { LiveSignal } from '@markethall/shared';
import { LIVE_CLOSE_CODES, LIVE_HEARTBEAT_MS, LIVE_PATH } from '@markethall/shared/constants';
import { callApi } from './browser';

/** Without an id, any conversation may have changed. */
export type OnChange = (conversationId?: string) => void;

const SILENCE_MS = 2.5 * LIVE_HEARTBEAT_MS;
const HANDSHAKE_MS = 10_000;
const FIRST_PAUSE_MS = 1000;
const LONGEST_PAUSE_MS = 30_000;

const listeners = new Set<OnChange>();
let isStarted = false;
let socket: WebSocket | undefined;
let failures = 0;
/** Watches the socket for silence or, while there is none, waits for the next try. */
let timer: ReturnType<typeof setTimeout> | undefined;

/** For signed-in people. The first listener opens the tab's one socket, which lasts as long as the tab. */
export function listenLive(listener: OnChange): () => void {
  listeners.add(listener);
  if (!isStarted) {
    isStarted = true;
    for (const event of ['online', 'focus', 'visibilitychange']) addEventListener(event, resume);
    connect();
  }
  return () => void listeners.delete(listener);
}

function connect(): void {
  if (socket) return;
  socket = new WebSocket(location.origin.replace('http', 'ws') + LIVE_PATH);
  socket.onmessage = ({ data }: MessageEvent<string>) => hear(JSON.parse(data) as LiveSignal);
  socket.onclose = ({ code }) => {
    drop();
    // Coming back by itself, this tab would only push out another.
    if (code !== LIVE_CLOSE_CODES.tooMany) retryLater();
  };
  setTimer(giveUp, HANDSHAKE_MS);
}

function hear(signal: LiveSignal): void {
  failures = 0;
  setTimer(giveUp, SILENCE_MS);
  if (signal.type === 'ready') tell();
  if (signal.type === 'conversation') tell(signal.id);
}

function tell(conversationId?: string): void {
  for (const listener of listeners) listener(conversationId);
}

function giveUp(): void {
  drop();
  retryLater();
}

function drop(): void {
  clearTimeout(timer);
  if (!socket) return;
  socket.onmessage = socket.onclose = null;
  socket.close();
  socket = undefined;
}

function retryLater(): void {
  const pause = Math.min(FIRST_PAUSE_MS * 2 ** failures, LONGEST_PAUSE_MS);
  failures += 1;
  // Spread out, so that a restart does not bring every tab back in the same instant.
  if (!socket) setTimer(retry, pause * (0.5 + Math.random() / 2));
}

/** A refused socket does not say why, so the API is asked whether anyone is still signed in. */
function retry(): void {
  callApi('GET /me').then(({ user }) => {
    if (!user) return;
    // Behind a proxy that lets no socket through, this keeps the pages up to date.
    tell();
    connect();
  }, retryLater);
}

function resume(): void {
  if (!socket && !document.hidden) setTimer(retry, 0);
}

function setTimer(work: () => void, milliseconds: number): void {
  clearTimeout(timer);
  timer = setTimeout(work, milliseconds);
}
