import { expect, test } from '@jest/globals';
import { ApiError } from './api/errors';
import { trackEdit } from './use-edit';

const echo = (body) => Promise.resolve(body);

test('sends the values that the form opened with, for the fields of the request only', async () => {
  const edit = trackEdit({ id: 'rate_1', name: 'Post', amount: 500 });
  expect((await edit.save({ name: 'Courier', amount: 500 }, echo)).previous).toEqual({
    name: 'Post',
    amount: 500,
  });
  expect((await edit.save({ name: 'Van' }, echo)).previous).toEqual({ name: 'Courier' });
});

test('sends no previous values for a new record', async () => {
  expect(await trackEdit(undefined).save({ name: 'Post' }, echo)).toEqual({ name: 'Post' });
});

test('a conflict counts as seen, but another failure changes nothing', async () => {
  const edit = trackEdit({ name: 'Post' });
  const failWith = (error) =>
    expect(edit.save({ name: 'Van' }, () => Promise.reject(error))).rejects.toBe(error);
  await failWith(new ApiError('Conflict', 409, [], 'edit_conflict', { name: 'Courier' }));
  await failWith(new ApiError('Unreachable'));
  expect((await edit.save({ name: 'Van' }, echo)).previous).toEqual({ name: 'Courier' });
});
