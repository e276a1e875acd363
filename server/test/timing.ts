import { SCRYPT } from '../src/infra/passwords';

/** Real hashes and real checks, but each is worked out only once in a worker. */
const passwords = { hash: memoise(SCRYPT.hash), verify: memoise(SCRYPT.verify) };

/** The application's timing in tests: the real clock, without the deliberate waits. */
export const TIMING = {
  now: () => new Date(),
  passwords,
  pauses: {
    betweenStripeRequests: 0,
    afterRateLimit: [10, 10, 10, 10, 10],
    beforeRecheck: [0, 100, 400],
    emailResponse: 0,
  },
};

/** The SDK has no option for its back-off, which starts at half a second. */
export function retryAtOnce(stripe) {
  stripe.getInitialNetworkRetryDelay = () => 0.01;
}

function memoise(work) {
  const results = new Map();
  return (input) => {
    const key = JSON.stringify(input);
    if (!results.has(key)) results.set(key, work(input));
    return results.get(key);
  };
}
