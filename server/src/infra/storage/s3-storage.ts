import {
  CopyObjectCommand,
  DeleteObjectCommand,
  GetObjectCommand,
  ListObjectsCommand,
  NoSuchKey,
  type S3ServiceException,
} from '@aws-sdk/client-s3';
import { Upload } from '@aws-sdk/lib-storage';
import { createReadStream } from 'node:fs';
import type { Readable } from 'node:stream';
import type { S3Settings } from '../config/app-settings';
import { Outage } from '../outage';
import { createS3Client } from './s3-client';
import type { Storage } from './storage';

/** A larger file is uploaded in parts. A part stays in memory until it is stored, for retries. */
export const PART_BYTES = 8 * 1024 * 1024;
const CONCURRENT_PARTS = 2;

export function createS3Storage(settings: S3Settings): Storage {
  const client = createS3Client(settings);
  const Bucket = settings.bucket;

  return {
    async put(key, content) {
      const Body = 'path' in content ? createReadStream(content.path) : content;
      const params = { Bucket, Key: key, Body };
      // If it fails, it aborts the multipart upload, which deletes the parts already stored.
      const upload = new Upload({
        client,
        params,
        partSize: PART_BYTES,
        queueSize: CONCURRENT_PARTS,
      });
      await upload.done().catch(throwAsOutage);
    },
    async open(key) {
      const command = new GetObjectCommand({ Bucket, Key: key });
      const object = await client.send(command).catch(nullIfMissing);
      return object && (object.Body as Readable);
    },
    async copy(from, to) {
      const command = new CopyObjectCommand({ Bucket, Key: to, CopySource: `/${Bucket}/${from}` });
      await client.send(command).catch(throwAsOutage);
    },
    async remove(key) {
      await client.send(new DeleteObjectCommand({ Bucket, Key: key })).catch(nullIfMissing);
    },
    async *keys() {
      let marker: string | undefined;
      do {
        // The first version of this call, because not every S3-compatible store has the second.
        const command = new ListObjectsCommand({ Bucket, Marker: marker });
        const page = await client.send(command).catch(throwAsOutage);
        const keys = (page.Contents ?? []).flatMap(({ Key }) => Key ?? []);
        // A key that ends in a slash is a folder created in the provider's console.
        yield* keys.filter((key) => !key.endsWith('/'));
        marker = page.IsTruncated ? keys.at(-1) : undefined;
      } while (marker !== undefined);
    },
  };
}

function nullIfMissing(error: Error): null {
  return error instanceof NoSuchKey ? null : throwAsOutage(error);
}

function throwAsOutage(error: NodeJS.ErrnoException & Partial<S3ServiceException>): never {
  // Only a failed request has metadata. Any other error came from reading the local file.
  if (!error.$metadata) throw error;
  const { httpStatusCode: status } = error.$metadata;
  throw new Outage(
    status
      ? `File storage returned ${status} ${error.name}.`
      : `File storage could not be reached: ${error.message || error.code}.`,
  );
}
