/** Semantic colours. Each pair of classes is readable in both the light and dark themes. */
export const TONES = {
  neutral: 'bg-sunken text-muted',
  accent: 'bg-accent-soft text-accent',
  good: 'bg-good-soft text-good',
  warn: 'bg-warn-soft text-warn',
  bad: 'bg-bad-soft text-bad',
  info: 'bg-info-soft text-info',
};

export type Tone = keyof typeof TONES;

export interface BadgeProps {
  label: string;
  tone: Tone;
}

export function labelsOf<Key extends string>(badges: Record<Key, BadgeProps>): Record<Key, string> {
  const labels = Object.entries<BadgeProps>(badges).map(([key, { label }]) => [key, label]);
  return Object.fromEntries(labels) as Record<Key, string>;
}
