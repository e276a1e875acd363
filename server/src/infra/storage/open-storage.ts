import { join } from 'node:path';
import type { AppSettings, S3Settings } from '../config/app-settings';
import { createDiskStorage } from './disk-storage';
import type { Storage } from './storage';

export function openStorage({ s3, dataDir }: Pick<AppSettings, 's3' | 'dataDir'>): Storage {
  return s3 ? loadS3Storage(s3) : createDiskStorage(join(dataDir, 'files'));
}

/** The AWS SDK is large, so only a marketplace that has a bucket loads it. */
function loadS3Storage(settings: S3Settings): Storage {
  const loaded = import('./s3-storage').then(({ createS3Storage }) => createS3Storage(settings));
  return {
    put: async (key, content) => (await loaded).put(key, content),
    open: async (key) => (await loaded).open(key),
    copy: async (from, to) => (await loaded).copy(from, to),
    remove: async (key) => (await loaded).remove(key),
    async *keys() {
      yield* (await loaded).keys();
    },
  };
}
