import type { DescriptionBrief } from '@markethall/shared';
import { generateText, type LanguageModel } from 'ai';
import type { Deps } from '../../../infra/deps';
import { AppError } from '../../../infra/errors';
import { fromPlainText, toHtml } from '../../../infra/formatted-text';
import { say } from '../../../infra/words';
import { CALL_LIMITS, logFailure } from './model';

const INSTRUCTIONS = `You draft a product description for an online shop, from the seller's notes.
Write two or three short paragraphs of plain text, in the language of the notes. No heading, list or Markdown.
Use only the facts in the notes. Invent no material, size, origin, price, review or guarantee.`;

export async function draftDescription(
  deps: Deps,
  model: LanguageModel,
  { title, notes }: DescriptionBrief,
): Promise<{ description: string; descriptionHtml: string }> {
  const prompt = `Title: ${title}\n\nNotes:\n${notes}`;
  const answer = await generateText({ model, system: INSTRUCTIONS, prompt, ...CALL_LIMITS }).catch(
    (error: unknown) => logFailure(deps, error),
  );
  const description = answer?.text.trim();
  if (!description) throw new AppError('assistant_unavailable', say('assistant.unavailable'));
  return { description, descriptionHtml: toHtml(fromPlainText(description)) };
}
