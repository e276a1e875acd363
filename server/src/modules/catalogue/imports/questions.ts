import { type ImportNote, ImportQuestion } from '@markethall/shared';
import { MESSAGES } from '../../../messages';

/** A note is stored as words alone, in any language, so its closing request tells what it asks. */
export function questionIn(message: string | null | undefined): ImportQuestion | undefined {
  return ImportQuestion.options.find((question) =>
    Object.values(MESSAGES).some(({ imports }) => message?.endsWith(imports.requests[question])),
  );
}

export function toImportNote({ row, message }: ImportNote): ImportNote {
  return { row, message, asksFor: questionIn(message) };
}
