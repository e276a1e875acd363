import { LIVE_CLOSE_CODES, type LiveSignal } from '@markethall/shared';
import type { WebSocket } from 'ws';
import type { Notice } from './signals';

export const MAX_SOCKETS_PER_USER = 10;

const TRY_AGAIN = 1013;

interface Peer {
  socket: WebSocket;
  isSignedIn: () => Promise<boolean>;
  isAlive: boolean;
}

/** The sockets that this process holds, by user. */
export class Sockets {
  readonly #peers = new Map<string, Set<Peer>>();

  add(userId: string, socket: WebSocket, isSignedIn: Peer['isSignedIn']): void {
    const peer = { socket, isSignedIn, isAlive: true };
    const peers = this.#peers.get(userId) ?? new Set();
    this.#peers.set(userId, peers.add(peer));

    socket.on('pong', () => (peer.isAlive = true));
    socket.on('error', () => socket.terminate());
    socket.on('close', () => {
      if (peers.delete(peer) && peers.size === 0) this.#peers.delete(userId);
    });

    // The newest tab is probably the one in use, so close the oldest.
    const [oldest] = peers;
    if (oldest && peers.size > MAX_SOCKETS_PER_USER) {
      peers.delete(oldest);
      oldest.socket.close(LIVE_CLOSE_CODES.tooMany);
    }
    send(socket, { type: 'ready' });
  }

  /** A socket can outlive its session, so the session is checked before each signal. */
  deliver({ userId, signal }: Notice): void {
    for (const { socket, isSignedIn } of this.#peers.get(userId) ?? []) {
      isSignedIn().then(
        (still) => (still ? send(socket, signal) : socket.close(LIVE_CLOSE_CODES.signedOut)),
        () => socket.close(TRY_AGAIN),
      );
    }
  }

  sendReady(): void {
    for (const { socket } of this.#all()) send(socket, { type: 'ready' });
  }

  /**
   * Closes sockets that missed the last ping. Pages cannot see pings, so they also get a signal.
   */
  sendHeartbeat(): void {
    for (const peer of this.#all()) {
      if (peer.isAlive) {
        peer.isAlive = false;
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
