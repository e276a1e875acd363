import { ShoppingBag } from 'lucide-react';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/states';

export function EmptyCart(): ReactNode {
  return (
    <Card>
      <EmptyState
        icon={ShoppingBag}
        title="Your cart is empty"
        text="Fill it from as many shops as you like, and check out once."
      >
        <ButtonLink href="/search">Browse products</ButtonLink>
      </EmptyState>
    </Card>
  );
}
