import { test } from '@jest/globals';
import { join } from 'node:path';
import { expectToStoreCopyAndRemove } from '../../../test/storage-contract';
import { inTempFolder } from '../temp-folder';
import { createDiskStorage } from './disk-storage';

test('files are stored, copied and removed on disk', () =>
  inTempFolder((folder) =>
    expectToStoreCopyAndRemove(createDiskStorage(join(folder, 'disk')), folder),
  ));
