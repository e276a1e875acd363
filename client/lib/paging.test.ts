import { expect, test } from '@jest/globals';
import { cursorTrail, pageLinks } from './paging';

test('the first page leads only forward, and keeps the search', () => {
  expect(pageLinks('/search', { q: 'tea' }, cursorTrail({}), 'a')).toEqual({
    next: '/search?q=tea&after=a',
  });
});

test('the last page leads only back', () => {
  expect(pageLinks('/shops', {}, cursorTrail({ after: ['a', 'b'] }), null)).toEqual({
    previous: '/shops?after=a',
  });
  expect(pageLinks('/shops', {}, cursorTrail({ after: 'a' }), null)).toEqual({
    previous: '/shops',
  });
});

test('an address does not grow without end', () => {
  const { next = '' } = pageLinks('/shops', {}, [...'abcdefgh'], 'i');
  expect(new URLSearchParams(next.split('?')[1]).getAll('after')).toEqual([...'bcdefghi']);
});
