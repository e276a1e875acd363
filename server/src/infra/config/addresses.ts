import { isIPv6 } from 'node:net';

/** Means both loopback addresses, because the name can resolve to either. */
export const LOCALHOST = 'localhost';
export const IPV4_LOOPBACK = '127.0.0.1';

const EVERY_INTERFACE = ['0.0.0.0', '::'];

/**
 * The origin at which this machine reaches its own server. An undefined host means all interfaces.
 */
export function localOrigin(host: string | undefined, port: number): string {
  const isOnLoopback = !host || host === LOCALHOST || EVERY_INTERFACE.includes(host);
  if (isOnLoopback) return `http://${IPV4_LOOPBACK}:${port}`;
  return `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
}

export function defaultPublicUrl(host: string | undefined, port: number): string {
  const { hostname, origin } = new URL(localOrigin(host, port));
  return hostname === IPV4_LOOPBACK ? new URL(`http://${LOCALHOST}:${port}`).origin : origin;
}
