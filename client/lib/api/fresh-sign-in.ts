/** Answers whether the user signed in again, rather than cancelling. */
type Ask = () => Promise<boolean>;

let ask: Ask | undefined;
let asking: Promise<boolean> | undefined;

/** Only a browser sets this. Answers a function that takes it back. */
export function onFreshSignInNeeded(handler: Ask): () => void {
  ask = handler;
  return () => {
    ask = asking = undefined;
  };
}

/** Repeats a request that needs a recent sign-in, once the user has given one. */
export async function withFreshSignIn(attempt: () => Promise<Response>): Promise<Response> {
  const openAtStart = asking;
  const response = await attempt();
  // Signing in ends the old session, perhaps under a request that was on its way.
  if (response.status === 401 && (await (openAtStart ?? asking))) return attempt();
  if (!ask || !(await needsFreshSignIn(response))) return response;

  // Requests that are refused together share one question.
  asking ??= ask().finally(() => (asking = undefined));
  return (await asking) ? attempt() : response;
}

async function needsFreshSignIn(response: Response): Promise<boolean> {
  if (response.status !== 403) return false;
  const problem = (await response
    .clone()
    .json()
    .catch(() => null)) as { code?: string } | null;
  return problem?.code === 'fresh_sign_in_needed';
}
