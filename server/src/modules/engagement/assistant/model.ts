import type { APICallError, LanguageModel } from 'ai';
import type { AssistantSettings } from '../../../infra/config/app-settings';
import type { Deps } from '../../../infra/deps';
import { notFound, RateLimited } from '../../../infra/errors';
import type { Limit } from '../../../infra/rate-limiter';
import { say } from '../../../infra/words';
import { fetchFor } from './token-limit';

const PER_CALLER: Limit = { name: 'assistant-caller', max: 30, seconds: 3600, always: true };

const MAX_REASON_LENGTH = 300;

export const CALL_LIMITS = { maxOutputTokens: 800, maxRetries: 0, timeout: 60_000 };

/** Counts a request against the caller's rate limit and the daily limit, and returns the model. */
export async function claimModel(
  { assistant, limiter }: Deps,
  who: string,
): Promise<LanguageModel> {
  if (!assistant) throw notFound('assistant');
  const own = await limiter.count(PER_CALLER, who);
  if (!own.isAllowed) {
    const minutes = Math.ceil(own.resetSeconds / 60);
    throw new RateLimited(
      say('assistant.tooMany', { max: PER_CALLER.max, minutes }),
      own.resetSeconds,
    );
  }
  const daily = {
    name: 'assistant-day',
    max: assistant.dailyLimit,
    seconds: 86_400,
    always: true,
  } as const;
  const all = await limiter.count(daily, 'everyone');
  if (!all.isAllowed) throw new RateLimited(say('assistant.usedUp'), all.resetSeconds);
  return connect(assistant);
}

export function logFailure({ log, assistant }: Deps, error: unknown): void {
  const { name, statusCode } = error as Partial<{ name: string; statusCode: number }>;
  log.error(
    { name, statusCode, reason: reasonOf(error, assistant?.apiKey) },
    "The assistant's model failed",
  );
}

/** The provider's own message, without the key or any part of the chat that it repeats. */
function reasonOf(error: unknown, apiKey: string | undefined): string | undefined {
  const { name, message, statusCode, requestBodyValues } = error as APICallError;
  // Other errors quote what the model wrote.
  if (name !== 'AI_APICallError' || statusCode === 200) return undefined;
  const { messages = [] } = requestBodyValues as { messages?: { content: unknown }[] };
  const reason = [apiKey, ...messages.map(({ content }) => content)]
    .flatMap((text) =>
      text && typeof text === 'string' ? [text, JSON.stringify(text).slice(1, -1)] : [],
    )
    .reduce((rest, text) => rest.replaceAll(text, '[…]'), message);
  return reason.slice(0, MAX_REASON_LENGTH);
}

async function connect(assistant: AssistantSettings): Promise<LanguageModel> {
  const { url: baseURL, model, apiKey } = assistant;
  const { createOpenAICompatible } = await import('@ai-sdk/openai-compatible');
  const fetch = fetchFor(assistant);
  return createOpenAICompatible({ name: 'assistant', baseURL, apiKey, fetch }).chatModel(model);
}
