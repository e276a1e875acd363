import { Switch } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { useToast } from '@/components/ui/toast';
import { messageOf } from '@/lib/api/errors';

interface ActionSwitchProps {
  label: string;
  isOn: boolean;
  action: (isOn: boolean) => Promise<unknown>;
}

/** A switch that saves on change. It moves optimistically, and moves back if saving fails. */
export function ActionSwitch({ label, isOn, action }: ActionSwitchProps): ReactNode {
  const [saving, setSaving] = useState<boolean | null>(null);
  const toast = useToast();

  function flip(wanted: boolean): void {
    if (saving !== null) return;
    setSaving(wanted);
    action(wanted)
      .catch((error: unknown) => toast(messageOf(error), 'bad'))
      .finally(() => setSaving(null));
  }

  return (
    <Switch.Root
      aria-label={label}
      checked={saving ?? isOn}
      onCheckedChange={flip}
      className="h-6 w-10 shrink-0 rounded-full bg-muted/70 p-0.5 transition aria-checked:bg-accent"
    >
      <Switch.Thumb className="block size-5 rounded-full bg-surface shadow-card transition data-[state=checked]:translate-x-4" />
    </Switch.Root>
  );
}
