import type { PickupContact } from '@markethall/shared';
import type { ReactNode } from 'react';

export function PickupContactText({ name, phone }: PickupContact): ReactNode {
  return <p className="whitespace-pre-line">{[name, phone].filter(Boolean).join('\n')}</p>;
}
