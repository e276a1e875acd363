import { ScrollText, Truck, Undo2 } from 'lucide-react';

export const POLICIES = [
  { name: 'shippingPolicy', icon: Truck },
  { name: 'returnsPolicy', icon: Undo2 },
  { name: 'otherPolicy', icon: ScrollText },
] as const;
