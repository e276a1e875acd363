// Most endpoints take the output limit as `max_tokens`, and some ignore any other name for it.
// OpenAI's reasoning models refuse that name, so only a refusal makes us use the newer one.
import type { AssistantSettings } from '../../../infra/config/app-settings';

/** Their limit includes the reasoning that precedes an answer, which the usual one may not cover. */
const MAX_COMPLETION_TOKENS = 4000;

const refusers = new WeakSet<AssistantSettings>();

/** A `fetch` for the model's requests, which names the limit as this endpoint wants it. */
export function fetchFor(assistant: AssistantSettings): typeof fetch {
  return async (url, request) => {
    if (typeof request?.body !== 'string') return fetch(url, request);
    if (!refusers.has(assistant)) {
      const response = await fetch(url, request);
      if (!(await asksForNewerName(response))) return response;
    }
    const limits = { max_tokens: undefined, max_completion_tokens: MAX_COMPLETION_TOKENS };
    const body = JSON.stringify({ ...(JSON.parse(request.body) as object), ...limits });
    const response = await fetch(url, { ...request, body });
    // The refusal may only have quoted a buyer who typed that name, and then this fails too.
    if (response.ok) refusers.add(assistant);
    return response;
  };
}

async function asksForNewerName(response: Response): Promise<boolean> {
  if (response.status !== 400) return false;
  return (await response.clone().text()).includes('max_completion_tokens');
}
