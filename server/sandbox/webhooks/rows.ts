import type { SandboxOptions } from '../options';
import type { Row } from '../store/table';

/** An event that has yet to arrive. Its `created` is real time, whatever the sandbox's clock says. */
export interface DeliveryRow extends Row {
  destination: keyof SandboxOptions['webhooks'];
  state: 'due' | 'held';
  type: string;
  payload: string;
  /** Released events go one after another, so that they arrive in the order asked for. */
  isOrdered: boolean;
}

export interface EndpointRow extends Row {
  kind: keyof SandboxOptions['webhooks'];
  name: string;
  url: string;
  events: string[];
  apiVersion: string | null;
}
