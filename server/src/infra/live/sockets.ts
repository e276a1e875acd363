import { LIVE_CLOSE_CODES, type LiveSignal } from '@markethall/shared';
import type { WebSocket } from 'ws';
import type { Notice } from './signals';

export const MAX_SOCKETS_PER_USER = 10;

const TRY_AGAIN = 1013;

interface Peer {
  socket: WebSocket;
  isSignedIn: () => Promise<boolean>;
  hasAnswered: boolean;
}

/** The sockets that this process holds, by user. */
export class Sockets {
  readonly #peers = new Map<string, Set<Peer>>();

  add(userId: string, socket: WebSocket, isSignedIn: Peer['isSignedIn']): void {
    const peer = { socket, isSignedIn, hasAnswered: true };
    const peers = this.#peers.get(userId) ?? new Set();
    this.#peers.set(userId, peers.add(peer));

    socket.on('pong', () => (peer.hasAnswered = true));
    socket.on('error', () => socket.terminate());
    socket.on('close', () => {
      if (peers.delete(peer) && peers.size === 0) this.#peers.delete(userId);
    });

    // The tab that was opened last is the one in use, so the oldest gives way.
    const [oldest] = peers;
    if (oldest && peers.size > MAX_SOCKETS_PER_USER) {
      peers.delete(oldest);
      oldest.socket.close(LIVE_CLOSE_CODES.tooMany);
    }
    send(socket, { type: 'ready' });
  }

  /** A socket outlives its session, so the session is looked up before each signal. */
  deliver({ userId, signal }: Notice): void {
    for (const { socket, isSignedIn } of this.#peers.get(userId) ?? []) {
      isSignedIn().then(
        (still) => (still ? send(socket, signal) : socket.close(LIVE_CLOSE_CODES.signedOut)),
        () => socket.close(TRY_AGAIN),
      );
    }
  }

  sayReady(): void {
    for (const { socket } of this.#all()) send(socket, { type: 'ready' });
  }

  /** Drops whoever has not answered the last beat. A page cannot see pings, so it gets a signal too. */
  beat(): void {
    for (const peer of this.#all()) {
      if (peer.hasAnswered) {
        peer.hasAnswered = false;
        peer.socket.ping();
        send(peer.socket, { type: 'heartbeat' });
      } else peer.socket.terminate();
    }
  }

  #all(): Peer[] {
    return [...this.#peers.values()].flatMap((peers) => [...peers]);
  }
}

function send(socket: WebSocket, signal: LiveSignal): void {
  socket.send(JSON.stringify(signal));
}
