import { isIPv6 } from 'node:net';

/** Stands for both loopback addresses, as the name resolves to either. */
export const LOCALHOST = 'localhost';
export const IPV4_LOOPBACK = '127.0.0.1';

const EVERY_INTERFACE = ['0.0.0.0', '::'];

/** How this machine reaches its own server. No host means every interface. */
export function localOrigin(host: string | undefined, port: number): string {
  const isOnLoopback = !host || host === LOCALHOST || EVERY_INTERFACE.includes(host);
  if (isOnLoopback) return `http://${IPV4_LOOPBACK}:${port}`;
  return `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
}

export function defaultPublicUrl(host: string | undefined, port: number): string {
  const { hostname, origin } = new URL(localOrigin(host, port));
  return hostname === IPV4_LOOPBACK ? new URL(`http://${LOCALHOST}:${port}`).origin : origin;
}
