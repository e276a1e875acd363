import type { SandboxOptions } from '../options';
import type { Row } from '../store/table';

/** An undelivered event. `created` is in real time, not the sandbox clock's. */
export interface DeliveryRow extends Row {
  destination: keyof SandboxOptions['webhooks'];
  state: 'due' | 'held';
  type: string;
  payload: string;
  /** Set on released events, which are sent one at a time to preserve the requested order. */
  isOrdered: boolean;
}

export interface EndpointRow extends Row {
  kind: keyof SandboxOptions['webhooks'];
  name: string;
  url: string;
  events: string[];
  apiVersion: string | null;
}
