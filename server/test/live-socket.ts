import { LIVE_PATH } from '@markethall/shared';
import { once } from 'node:events';
import WebSocket from 'ws';

/** Opens the live WebSocket with a caller's cookies. A refusal rejects with its status. */
export async function openSocket(caller, { url = caller.origin, path = LIVE_PATH, ...more } = {}) {
  const here = { domain: '127.0.0.1', path: '/', secure: false, script: false };
  const cookie = caller.agent.jar.getCookies(here).toValueString();
  const socket = new WebSocket(url + path, { origin: caller.origin, headers: { cookie }, ...more });

  const heard = [];
  socket.on('message', (data) => heard.push(JSON.parse(data)));
  const closed = new Promise((resolve) => socket.on('close', resolve));

  /** The oldest signal that has not been taken yet. */
  async function next() {
    while (heard.length === 0) await once(socket, 'message');
    return heard.shift();
  }

  await next();
  return { socket, heard, next, closed };
}
