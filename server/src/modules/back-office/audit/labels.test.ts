import { expect, test } from '@jest/globals';
import { api } from '@markethall/shared';
import { MESSAGES } from '../../../../../client/messages';
import { isWatched } from '../../../infra/http/watch-writes';

/** Shown for an entry whose route no longer has a label. */
const FALLBACKS = ['changed', 'changedSubject'];

test('the labels of the audited routes are exactly the sentences that the client has', () => {
  const labels = Object.entries(api)
    .filter(([name, route]) => isWatched(name, route))
    .map(([, route]) => route.audit.label);
  expect(new Set([...labels, ...FALLBACKS])).toEqual(
    new Set(Object.keys(MESSAGES.en.audit.actions)),
  );
});
