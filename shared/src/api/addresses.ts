import { z } from 'zod';
import { Id } from './fields';
import { Address } from './orders';
import type { RouteTable } from './route';

export const SavedAddress = Address.extend({ id: Id, isDefault: z.boolean() });
export type SavedAddress = z.infer<typeof SavedAddress>;

/** All of someone's addresses, the default first. */
export const AddressBook = z.object({ data: z.array(SavedAddress) });
export type AddressBook = z.infer<typeof AddressBook>;

export const addressesApi = {
  'GET /addresses': {
    summary: 'Your saved addresses',
    access: 'signed-in',
    response: AddressBook,
  },
  'POST /addresses': {
    summary: 'Save an address, unless it is saved already. The first becomes the default',
    access: 'signed-in',
    body: Address,
    status: 201,
    response: SavedAddress,
  },
  'PUT /addresses/:addressId': {
    summary: 'Replace a saved address. Orders keep the one that they were placed with',
    access: 'signed-in',
    body: Address,
    response: SavedAddress,
  },
  'POST /addresses/:addressId/default': {
    summary: 'Make an address the one that checkout starts with',
    access: 'signed-in',
    response: SavedAddress,
  },
  'DELETE /addresses/:addressId': {
    summary: 'Remove a saved address',
    access: 'signed-in',
    response: SavedAddress,
  },
} satisfies RouteTable;
