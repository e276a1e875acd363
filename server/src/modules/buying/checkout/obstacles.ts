import type { ErrorCode, Obstacle } from '@markethall/shared';
import { invalidFields, type AppError } from '../../../infra/errors';

/** Records a problem that blocks checkout. Pricing continues, so a dry run can list them all. */
export type ReportObstacle = (
  code: ErrorCode,
  path: string,
  message: string,
  sellerId?: string,
) => void;

export function collectObstacles(): { obstacles: Obstacle[]; report: ReportObstacle } {
  const obstacles: Obstacle[] = [];
  return {
    obstacles,
    report: (code, path, message, sellerId) =>
      obstacles.push({ code, path, message, sellerId: sellerId ?? null }),
  };
}

export function toError({ code, path, message }: Obstacle): AppError {
  return invalidFields([{ path, message }], code);
}
