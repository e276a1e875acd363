import { z } from 'zod';

const Scalar = z.union([z.string(), z.number(), z.boolean(), z.null()]);
const Value = z.union([Scalar, z.array(Scalar)]);
const Fields = z.record(z.string(), Value);

export const PreviousValues = z.record(z.string(), z.union([Value, Fields, z.array(Fields)]));
export type PreviousValues = z.infer<typeof PreviousValues>;

/** Spread into the body of a route that merges simultaneous edits. */
export const editFields = {
  /**
   * The fields of this request as they were when you read them. A field that you have not changed
   * keeps its current value. If you and someone else both changed a field, nothing is saved and the
   * request fails with `edit_conflict`.
   */
  previous: PreviousValues.optional(),
};

/** A change, together with the values that it was based on. */
export type Edit<Change> = Change & { previous?: PreviousValues };

export function takesPrevious(body: z.ZodType | undefined): boolean {
  return body instanceof z.ZodObject && 'previous' in body.shape;
}
