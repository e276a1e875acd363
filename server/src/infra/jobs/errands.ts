import type { Logger } from '../log';

/**
 * Work that mostly waits for other people's servers. It holds no worker's slot, so any number may
 * wait at once. Nothing retries an errand: a row must say that it is still to do.
 */
export interface Errands {
  /** The signal asks the work to wind up. */
  start: (work: (stopping: AbortSignal) => Promise<void>) => void;
  stop: () => Promise<void>;
}

export function createErrands(log: Logger): Errands {
  const running = new Set<Promise<void>>();
  const stopping = new AbortController();
  return {
    start(work) {
      const errand = work(stopping.signal)
        .catch((err: unknown) => log.error({ err }, 'An errand failed'))
        .finally(() => running.delete(errand));
      running.add(errand);
    },
    async stop() {
      stopping.abort();
      await Promise.all(running);
    },
  };
}
