import type { SellerOrder } from '@markethall/shared';
import { formatMoney } from '@markethall/shared/money';
import { Banknote, type LucideIcon, MapPin, Package, Send, Truck } from 'lucide-react';
import type { ReactNode } from 'react';
import { Callout } from '@/components/dashboard/callout';
import { possibleSteps } from '@/components/orders/sale-progress';
import { useToast } from '@/components/ui/toast';
import type { Loaded } from '@/lib/api/use-api';
import { STEP_BUTTONS } from './step-buttons';

interface NextStepProps {
  order: SellerOrder;
  mutate: Loaded<SellerOrder>['mutate'];
}

/** What the order waits for, with the steps that are possible now. */
export function NextStep({ order, mutate }: NextStepProps): ReactNode {
  const toast = useToast();
  const steps = possibleSteps(order);
  if (steps.length === 0) return null;

  async function show(request: Promise<SellerOrder>, message: string): Promise<void> {
    await mutate(await request, { revalidate: false });
    toast(message);
  }

  const [icon, title, text] = adviceFor(order);
  return (
    <Callout icon={icon} title={title} text={text}>
      {steps.map((step, index) => {
        const StepButton = STEP_BUTTONS[step];
        const variant = index === 0 && !isInDoubt(order) ? 'primary' : 'secondary';
        return <StepButton key={step} order={order} variant={variant} show={show} />;
      })}
    </Callout>
  );
}

/** The goods are still with the shop, and the money for them may not stay. */
function isInDoubt({ fulfilment, hasFraudWarning, disputed }: SellerOrder): boolean {
  return fulfilment === 'unfulfilled' && (hasFraudWarning || disputed > 0);
}

function adviceFor(order: SellerOrder): [icon: LucideIcon, title: string, text: string] {
  const { status, payment, fulfilment, delivery } = order;
  const total = formatMoney(order.total, order.currency);
  const toPay = status === 'paid' ? 'It is paid.' : `The buyer pays ${total} when they collect it.`;

  if (isInDoubt(order))
    return [
      Package,
      'Its payment is in doubt',
      'If you hand it over, you may lose both goods and money.',
    ];
  if (status !== 'paid' && payment.method === 'bank_transfer')
    return [
      Banknote,
      'Waiting for a bank transfer',
      `Mark it as paid once ${total} has reached your account.`,
    ];
  if (fulfilment === 'shipped')
    return [Truck, 'On its way', 'Mark it as delivered once it has arrived.'];
  if (fulfilment === 'ready_for_pickup') return [MapPin, 'Waiting to be collected', toPay];
  if (delivery?.kind === 'pickup') return [Package, 'Get it ready for pickup', toPay];
  if (delivery) return [Package, 'Pack it and send it', 'It is paid, and the buyer is waiting.'];
  return [Send, 'Nothing to ship', 'Mark it as delivered once the buyer has what they paid for.'];
}
