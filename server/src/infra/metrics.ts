import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import type { Queryable } from './db/database';

const PREFIX = 'markethall_';
const REQUEST_SECONDS = [0.005, 0.025, 0.1, 0.25, 1, 2.5, 10];
const LAG_SECONDS = [1, 5, 30, 300, 3600];

/** A gauge that is read from the database on each scrape, so it is the same on every replica. */
export interface Reading {
  name: string;
  help: string;
  read: (db: Queryable) => Promise<number>;
}

export interface Metrics {
  countRequest: (route: string, status: number, seconds: number) => void;
  countStripeEvent: (createdAt: Date) => void;
  contentType: string;
  render: () => Promise<string>;
}

export function createMetrics(db: Queryable, readings: Reading[]): Metrics {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });

  const requests = new Histogram({
    name: `${PREFIX}request_duration_seconds`,
    help: 'Time taken to respond to HTTP requests',
    labelNames: ['route', 'status'],
    buckets: REQUEST_SECONDS,
    registers,
  });
  const lag = new Histogram({
    name: `${PREFIX}stripe_webhook_lag_seconds`,
    help: 'Time between a Stripe event being created and its webhook being received',
    buckets: LAG_SECONDS,
    registers,
  });
  for (const { name, help, read } of readings) {
    const gauge: Gauge = new Gauge({
      name: PREFIX + name,
      help,
      registers,
      // A database outage must not fail the scrape, which also has the process's own metrics.
      collect: async () => gauge.set(await read(db).catch(() => NaN)),
    });
  }

  return {
    countRequest: (route, status, seconds) =>
      requests.observe({ route, status: `${Math.floor(status / 100)}xx` }, seconds),
    countStripeEvent: (createdAt) =>
      lag.observe(Math.max(0, Date.now() - createdAt.getTime()) / 1000),
    contentType: registry.contentType,
    render: () => registry.metrics(),
  };
}
