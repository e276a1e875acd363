import { join } from 'node:path';
import type { AppSettings } from '../config/app-settings';
import { createDiskStorage } from './disk-storage';
import { createS3Storage } from './s3-storage';
import type { Storage } from './storage';

export function openStorage({ s3, dataDir }: Pick<AppSettings, 's3' | 'dataDir'>): Storage {
  return s3 ? createS3Storage(s3) : createDiskStorage(join(dataDir, 'files'));
}
