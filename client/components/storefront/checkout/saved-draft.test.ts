import { EMPTY_DRAFT } from './draft';
import { keepDraftFor, loadDraft, saveDraft } from './saved-draft';

beforeEach(() => {
  const kept = new Map<string, string>();
  const sessionStorage = {
    getItem: (key: string) => kept.get(key) ?? null,
    setItem: (key: string, value: string) => kept.set(key, value),
    removeItem: (key: string) => kept.delete(key),
  };
  Object.assign(globalThis, { sessionStorage });
});
afterAll(() => void delete globalThis.sessionStorage);

test.each([
  ['a guest', undefined, [undefined], 'Portland'],
  ['a guest who signs in', undefined, ['bea'], 'Portland'],
  ['someone who stays signed in', 'bea', ['bea'], 'Portland'],
  ['someone who signs out', 'bea', [undefined], undefined],
  ['someone who is replaced by another user', 'bea', ['robin'], undefined],
  ['a guest who signs in and out', undefined, ['bea', undefined], undefined],
])('keeps or deletes the draft of %s', (_who, writer, later, city) => {
  keepDraftFor(writer);
  saveDraft({ ...EMPTY_DRAFT, city: 'Portland' });

  for (const userId of later) keepDraftFor(userId);

  expect(loadDraft().city).toBe(city);
});
