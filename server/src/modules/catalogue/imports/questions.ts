import { type ImportNote, ImportQuestion } from '@markethall/shared';
import { MESSAGES } from '../../../messages';

/** Notes are stored only as translated text, so the question is recognised by how the text ends. */
export function questionIn(message: string | null | undefined): ImportQuestion | undefined {
  return ImportQuestion.options.find((question) =>
    Object.values(MESSAGES).some(({ imports }) => message?.endsWith(imports.requests[question])),
  );
}

export function toImportNote({ row, message }: ImportNote): ImportNote {
  return { row, message, asksFor: questionIn(message) };
}
