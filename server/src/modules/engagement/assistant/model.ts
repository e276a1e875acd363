import type { LanguageModel } from 'ai';
import type { AssistantSettings } from '../../../infra/config/app-settings';
import type { Deps } from '../../../infra/deps';
import { notFound, RateLimited } from '../../../infra/errors';
import type { Limit } from '../../../infra/rate-limiter';
import { say } from '../../../infra/words';

const PER_CALLER: Limit = { name: 'assistant-caller', max: 30, seconds: 3600, always: true };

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

/** Logs only the name and status, because the model's errors quote the buyer's question. */
export function logFailure({ log }: Deps, error: unknown): void {
  const { name, statusCode } = error as Partial<{ name: string; statusCode: number }>;
  log.error(
    { name, statusCode },
    "The assistant's model failed. Check ASSISTANT_URL, its model and its key",
  );
}

async function connect({ url, model, apiKey }: AssistantSettings): Promise<LanguageModel> {
  const { createOpenAICompatible } = await import('@ai-sdk/openai-compatible');
  return createOpenAICompatible({ name: 'assistant', baseURL: url, apiKey }).chatModel(model);
}
