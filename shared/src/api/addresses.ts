import { z } from 'zod';
import { Id } from './fields';
import { Address } from './orders';
import type { RouteTable } from './route';

export const SavedAddress = Address.extend({
  id: Id,
  isDefault: z.boolean(),
  /** Present only if the address breaks its country's rules. Checkout refuses it until corrected. */
  problems: z.array(z.object({ path: z.string(), message: z.string() })).optional(),
});
export type SavedAddress = z.infer<typeof SavedAddress>;

/** All of a user's saved addresses, with the default first. */
export const AddressBook = z.object({ data: z.array(SavedAddress) });
export type AddressBook = z.infer<typeof AddressBook>;

export const addressesApi = {
  'GET /addresses': {
    summary: 'List your saved addresses',
    access: 'signed-in',
    response: AddressBook,
  },
  'POST /addresses': {
    summary: 'Save an address',
    description:
      'An address that is already saved is not added again. Your first address becomes the default.',
    access: 'signed-in',
    body: Address,
    status: 201,
    response: SavedAddress,
  },
  'PUT /addresses/:addressId': {
    summary: 'Update a saved address',
    description: 'Existing orders keep the address they were placed with.',
    access: 'signed-in',
    body: Address,
    response: SavedAddress,
  },
  'POST /addresses/:addressId/default': {
    summary: 'Set your default address',
    description: 'The default address is preselected at checkout.',
    access: 'signed-in',
    response: SavedAddress,
  },
  'DELETE /addresses/:addressId': {
    summary: 'Delete a saved address',
    access: 'signed-in',
    response: SavedAddress,
  },
} satisfies RouteTable;
