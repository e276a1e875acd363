import type { Line } from './rows';

export function totalOf(lines: Line[]): number {
  return lines.reduce((total, line) => total + line.amount, 0);
}
