import { z } from 'zod';
import { Id, pageOf, PageQuery, Time } from './fields';
import type { RouteTable } from './route';

export const SystemStatus = z.object({
  /** Running, or due and waiting. */
  dueJobs: z.int(),
  /** Failed at least once, and not done yet. */
  failingJobs: z.int(),
  lastWebhookAt: Time.nullable(),
});
export type SystemStatus = z.infer<typeof SystemStatus>;

export const StripeCheck = z.object({
  outcome: z.enum(['answered', 'key_refused', 'failed', 'no_answer']),
  milliseconds: z.int(),
  /** Stripe's own words, where it answered with a failure. */
  failure: z.string().nullable(),
  checkedAt: Time,
});
export type StripeCheck = z.infer<typeof StripeCheck>;

/** What a job works on is left out, as it may be about a person. */
export const QueuedJob = z.object({
  id: Id,
  /** As the log names it, such as `mail.send`. */
  name: z.string(),
  /** What it does, in the reader's language. */
  title: z.string(),
  status: z.enum(['running', 'due', 'scheduled', 'given_up']),
  /** Why its last attempt failed. */
  failure: z.string().nullable(),
  attempts: z.int(),
  maxAttempts: z.int(),
  /** Null while it runs, and once it is given up. */
  nextTryAt: Time.nullable(),
  createdAt: Time,
});
export type QueuedJob = z.infer<typeof QueuedJob>;

export const JobsQuery = PageQuery.extend({ state: z.enum(['failed', 'waiting']).optional() });
export type JobsQuery = z.infer<typeof JobsQuery>;

export const systemApi = {
  'GET /admin/status': {
    summary: 'Whether jobs run and webhooks arrive',
    access: 'owner',
    response: SystemStatus,
  },
  'GET /admin/status/stripe': {
    summary: 'Ask Stripe once, and wait a few seconds at most',
    access: 'owner',
    response: StripeCheck,
  },
  'GET /admin/jobs': {
    summary: 'Jobs that are not done yet, oldest first',
    access: 'owner',
    query: JobsQuery,
    response: pageOf(QueuedJob),
  },
  'POST /admin/jobs/:jobId/retry': {
    summary: 'Try a failed job again at once, also one that was given up',
    access: 'owner',
    response: QueuedJob,
  },
} satisfies RouteTable;
