import type { LiveSignal } from '@markethall/shared';
import { LIVE_CLOSE_CODES, LIVE_HEARTBEAT_MS, LIVE_PATH } from '@markethall/shared/constants';
import { callApi } from './browser';

/** Without an id, any conversation may have changed. */
export type OnChange = (conversationId?: string) => void;

const HEARTBEAT_TIMEOUT_MS = 2.5 * LIVE_HEARTBEAT_MS;
const HANDSHAKE_TIMEOUT_MS = 10_000;
const INITIAL_DELAY_MS = 1000;
const MAX_DELAY_MS = 30_000;

const listeners = new Set<OnChange>();
let isStarted = false;
let socket: WebSocket | undefined;
let failures = 0;
/** The heartbeat timeout while connected, and the reconnect delay while disconnected. */
let timer: ReturnType<typeof setTimeout> | undefined;

/**
 * Subscribes to live updates for a signed-in user. The first listener opens one socket, which stays
 * open for the life of the tab.
 */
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
  socket.onmessage = ({ data }: MessageEvent<string>) => onSignal(JSON.parse(data) as LiveSignal);
  socket.onclose = ({ code }) => {
    disconnect();
    // The user has too many sockets open, so reconnecting would only disconnect another tab.
    if (code !== LIVE_CLOSE_CODES.tooMany) retryLater();
  };
  setTimer(onTimeout, HANDSHAKE_TIMEOUT_MS);
}

function onSignal(signal: LiveSignal): void {
  failures = 0;
  setTimer(onTimeout, HEARTBEAT_TIMEOUT_MS);
  if (signal.type === 'ready') notify();
  if (signal.type === 'conversation') notify(signal.id);
}

function notify(conversationId?: string): void {
  for (const listener of listeners) listener(conversationId);
}

function onTimeout(): void {
  disconnect();
  retryLater();
}

function disconnect(): void {
  clearTimeout(timer);
  if (!socket) return;
  socket.onmessage = socket.onclose = null;
  socket.close();
  socket = undefined;
}

function retryLater(): void {
  const delay = Math.min(INITIAL_DELAY_MS * 2 ** failures, MAX_DELAY_MS);
  failures += 1;
  // Jitter stops every tab from reconnecting at the same moment after a server restart.
  if (!socket) setTimer(retry, delay * (0.5 + Math.random() / 2));
}

/**
 * A rejected WebSocket gives no reason, so check through the API that the user is still signed in.
 */
function retry(): void {
  callApi('GET /me').then(({ user }) => {
    if (!user) return;
    // Notifying here acts as polling, which keeps pages fresh behind a proxy that blocks
    // WebSockets.
    notify();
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
