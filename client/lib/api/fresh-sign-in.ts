/** Resolves to true if the user signed in again, and false if they cancelled. */
type Prompt = () => Promise<boolean>;

let showPrompt: Prompt | undefined;
let openPrompt: Promise<boolean> | undefined;

/** Registers the sign-in prompt, in the browser only. Returns a function that unregisters it. */
export function onFreshSignInNeeded(handler: Prompt): () => void {
  showPrompt = handler;
  return () => {
    showPrompt = openPrompt = undefined;
  };
}

/** If a request needs a recent sign-in, prompts the user for one and retries the request. */
export async function withFreshSignIn(attempt: () => Promise<Response>): Promise<Response> {
  const openAtStart = openPrompt;
  const response = await attempt();
  // Signing in again ends the old session, which can fail a request that was already in flight.
  if (response.status === 401 && (await (openAtStart ?? openPrompt))) return attempt();
  if (!showPrompt || !(await needsFreshSignIn(response))) return response;

  // Concurrent requests share one prompt.
  openPrompt ??= showPrompt().finally(() => (openPrompt = undefined));
  return (await openPrompt) ? attempt() : response;
}

async function needsFreshSignIn(response: Response): Promise<boolean> {
  if (response.status !== 403) return false;
  const problem = (await response
    .clone()
    .json()
    .catch(() => null)) as { code?: string } | null;
  return problem?.code === 'fresh_sign_in_needed';
}
