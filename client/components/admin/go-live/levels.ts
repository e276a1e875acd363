import type { Finding } from '@markethall/shared';
import { CircleCheck, CircleX, type LucideIcon, TriangleAlert } from 'lucide-react';
import type { Tone } from '@/components/ui/tone';

type Level = Finding['level'];

export const LEVELS: Record<Level, { icon: LucideIcon; tone: Tone; text: string; bar: string }> = {
  ok: { icon: CircleCheck, tone: 'good', text: 'text-good', bar: 'bg-good' },
  warning: { icon: TriangleAlert, tone: 'warn', text: 'text-warn', bar: 'bg-warn' },
  fault: { icon: CircleX, tone: 'bad', text: 'text-bad', bar: 'bg-bad' },
};

export function countOf(findings: Finding[], level: Level): number {
  return findings.filter((finding) => finding.level === level).length;
}
