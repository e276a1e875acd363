import { expect, test } from '@jest/globals';
import { cursorTrail, pageLinks } from './paging';

test('the first page has only a next link, which keeps the search', () => {
  expect(pageLinks('/search', { q: 'tea' }, cursorTrail({}), 'a')).toEqual({
    next: '/search?q=tea&after=a',
  });
});

test('the last page has only a previous link', () => {
  expect(pageLinks('/shops', {}, cursorTrail({ after: ['a', 'b'] }), null)).toEqual({
    previous: '/shops?after=a',
  });
  expect(pageLinks('/shops', {}, cursorTrail({ after: 'a' }), null)).toEqual({
    previous: '/shops',
  });
});

test('limits the number of cursors in the URL', () => {
  const { next = '' } = pageLinks('/shops', {}, [...'abcdefgh'], 'i');
  expect(new URLSearchParams(next.split('?')[1]).getAll('after')).toEqual([...'bcdefghi']);
});
