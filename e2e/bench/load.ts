export type Task = () => Promise<unknown>;

export interface Load {
  connections: number;
  seconds: number;
}

/** The rate and the latencies (in milliseconds) count successful calls only. */
export interface Rate {
  perSecond: number;
  p50: number;
  p99: number;
  errors: number;
}

export type Drive = (task: Task, load: Load) => Promise<Rate>;

/** Each connection starts its next call as soon as the previous one finishes. */
export const drive: Drive = async (task, { connections, seconds }) => {
  const times: number[] = [];
  let errors = 0;
  const started = performance.now();
  async function keepCalling(): Promise<void> {
    for (let at = started; at < started + seconds * 1000; at = performance.now()) {
      await task().then(
        () => times.push(performance.now() - at),
        () => (errors += 1),
      );
    }
  }
  await Promise.all(Array.from({ length: connections }, keepCalling));
  const perSecond = (times.length * 1000) / (performance.now() - started);
  return { perSecond, p50: quantile(times, 0.5), p99: quantile(times, 0.99), errors };
};

export function quantile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? NaN;
}

/** Rounds to three significant digits, or to a whole number from 100 up. */
export function round(value: number): number {
  return value >= 100 ? Math.round(value) : Number(value.toPrecision(3));
}
