import { DAY, realTime } from '../clock';
import type { SandboxOptions } from '../options';
import type { Store } from '../store/store';
import type { TrafficLog } from '../traffic-log';
import type { DeliveryRow } from './rows';
import { Sender } from './sender';

const PARALLEL_SENDS = 8;
const GIVE_UP_AFTER = 3 * DAY;
const FIRST_RETRY_MS = 250;
/** A marketplace that is down is most often just starting, so it is tried again sooner. */
const LONGEST_RETRY_MS = { unreachable: 2000, refused: 30_000 };

interface Attempt {
  deliveryId: string;
  failures: number;
}

/** Delivers each due event until its destination accepts it. */
export class Dispatcher {
  readonly #sender = new Sender();
  readonly #timers = new Set<NodeJS.Timeout>();
  readonly #waiting: Attempt[] = [];
  readonly #sending = new Set<DeliveryRow>();
  readonly #whenIdle: (() => void)[] = [];
  #queued = 0;
  #isStopped = false;

  constructor(
    private readonly store: Store,
    private readonly destinations: SandboxOptions['webhooks'],
    private readonly traffic: TrafficLog | null,
  ) {
    for (const delivery of store.deliveries.where('state', 'due')) this.send(delivery);
  }

  isWanted(destination: DeliveryRow['destination'], type: string): boolean {
    return this.destinations[destination].events?.includes(type) ?? true;
  }

  /** Safe inside a transaction: sending starts after it ends, and skips what was rolled back. */
  send({ id }: DeliveryRow): void {
    this.#queued += 1;
    this.#waiting.push({ deliveryId: id, failures: 0 });
    queueMicrotask(() => this.#startSends());
  }

  /** Waits until no event is on its way, and returns how many have been queued so far. */
  async drain(): Promise<number> {
    while (!this.#isIdle()) await new Promise<void>((resolve) => this.#whenIdle.push(resolve));
    return this.#queued;
  }

  stop(): void {
    this.#isStopped = true;
    for (const timer of this.#timers) clearTimeout(timer);
    this.#sender.close();
    this.#reportIfIdle();
  }

  #isIdle(): boolean {
    return this.#isStopped || this.#waiting.length + this.#sending.size + this.#timers.size === 0;
  }

  #reportIfIdle(): void {
    if (this.#isIdle()) for (const resolve of this.#whenIdle.splice(0)) resolve();
  }

  #startSends(): void {
    while (!this.#isStopped && this.#sending.size < PARALLEL_SENDS) {
      const attempt = this.#waiting[0];
      if (!attempt) return this.#reportIfIdle();
      const delivery = this.store.deliveries.get(attempt.deliveryId);
      if (delivery?.isOrdered && [...this.#sending].some((other) => other.isOrdered)) return;
      this.#waiting.shift();
      if (delivery) this.#deliver(delivery, attempt).catch(console.error);
    }
  }

  async #deliver(delivery: DeliveryRow, { failures }: Attempt): Promise<void> {
    if (failures === 0) this.traffic?.write({ event: JSON.parse(delivery.payload) as object });
    this.#sending.add(delivery);
    const result = await this.#sender
      .post(this.destinations[delivery.destination], delivery.payload)
      .finally(() => this.#sending.delete(delivery));
    if (this.#isStopped) return;

    if (result === 'accepted' || realTime() > delivery.created + GIVE_UP_AFTER) {
      this.store.transact(() => this.store.deliveries.remove(delivery));
    } else {
      const wait = Math.min(FIRST_RETRY_MS * 2 ** failures, LONGEST_RETRY_MS[result]);
      this.#retry({ deliveryId: delivery.id, failures: failures + 1 }, wait);
    }
    this.#startSends();
  }

  #retry(attempt: Attempt, waitMs: number): void {
    const timer = setTimeout(() => {
      this.#timers.delete(timer);
      this.#waiting.push(attempt);
      this.#startSends();
    }, waitMs);
    this.#timers.add(timer);
  }
}
