import type { OrderPart, OrderStatus, TimelineEvent } from '@markethall/shared';

type StepType = TimelineEvent['type'];

export interface Step {
  type: StepType;
  /** Null for a step that has not happened yet. */
  at: string | null;
}

export function endsUnpaid(state: StepType | OrderStatus): boolean {
  return state === 'failed' || state === 'expired' || state === 'cancelled';
}

export function stepsOf(
  sellerOrder: Pick<OrderPart, 'timeline' | 'status' | 'delivery' | 'payment' | 'fulfilment'>,
): Step[] {
  const { timeline, status, delivery, payment, fulfilment } = sellerOrder;
  if (endsUnpaid(status) || fulfilment === 'cancelled') return timeline;

  const handOver = delivery?.kind === 'pickup' ? 'ready_for_pickup' : 'shipped';
  const before: StepType[] =
    payment.method === 'on_pickup' ? [handOver, 'paid'] : ['paid', handOver];
  const course: StepType[] = delivery ? [...before, 'delivered'] : ['paid'];
  const done = new Set(timeline.map(({ type }) => type));
  // A seller can mark an order as delivered without marking it as shipped first.
  if (done.has('delivered')) done.add(handOver);
  const ahead = course.filter((type) => !done.has(type));
  return [...timeline, ...ahead.map((type) => ({ type, at: null }))];
}
