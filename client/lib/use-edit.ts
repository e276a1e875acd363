import type { Edit, PreviousValues } from '@markethall/shared';
import { useState } from 'react';
import { ApiError } from './api/errors';

/** Sends a change together with the values that it was based on. */
export type SaveEdit = <Change extends object, Result>(
  change: Change,
  send: (body: Edit<Change>) => Promise<Result>,
) => Promise<Result>;

export interface EditTracker {
  save: SaveEdit;
  /** Records values that the form now shows in place of those it opened with. */
  rebase: (values: object) => void;
  /** Whether `record` differs from what was last saved, in any field that was sent. */
  isAhead: (record: object) => boolean;
}

/**
 * Remembers a record as its form opened with it, however often it is refetched. The server can then
 * tell this person's changes from other people's. `record` has the field names of the request.
 */
export function useEdit(record: object | undefined): EditTracker {
  return useState(() => trackEdit(record))[0];
}

export function trackEdit(record: object | undefined): EditTracker {
  const previous: Record<string, unknown> = { ...record };
  let saved: object = {};
  const rebase = (values: object): void => void Object.assign(previous, values);

  const save: SaveEdit = async (change, send) => {
    const sent = Object.entries(change).filter(([, value]) => value !== undefined);
    const known = Object.keys(change).flatMap((field) =>
      field in previous ? [[field, previous[field]]] : [],
    );
    try {
      const result = await send(
        known.length > 0
          ? { ...change, previous: Object.fromEntries(known) as PreviousValues }
          : change,
      );
      saved = Object.fromEntries(sent);
      rebase(saved);
      return result;
    } catch (error) {
      // The form shows the conflicts, so saving again is a decision to overwrite them.
      if (error instanceof ApiError && error.previous) rebase(error.previous);
      throw error;
    }
  };

  function isAhead(latest: Record<string, unknown>): boolean {
    return Object.entries(saved).some(
      ([field, value]) => JSON.stringify(value) !== JSON.stringify(latest[field]),
    );
  }

  return { save, rebase, isAhead: (latest) => isAhead({ ...latest }) };
}
