import { S3Client } from '@aws-sdk/client-s3';
import type { S3Settings } from '../config/app-settings';

const MAX_ATTEMPTS = 3;
const CONNECT_TIMEOUT_MS = 10_000;
const IDLE_TIMEOUT_MS = 60_000;

/** A download holds its socket until the buyer has read it, so a limit would block other requests. */
const AGENT = { maxSockets: Infinity };

/**
 * The SDK looks up any option that it is not given in `AWS_*` variables, in `~/.aws` or, for some,
 * in the instance metadata service. Setting them all leaves the `S3_*` settings as its only input.
 */
const NO_LOOKUPS = {
  authSchemePreference: ['sigv4'],
  defaultsMode: 'standard' as const,
  disableClockSkewCorrection: false,
  disableS3ExpressSessionAuth: true,
  ignoreConfiguredEndpointUrls: true,
  // Unused, because `endpointProvider` supplies the URL and the signing region.
  region: 'us-east-1',
  retryMode: 'standard',
  sigv4aSigningRegionSet: [],
  useArnRegion: false,
  useDualstackEndpoint: false,
  useFipsEndpoint: false,
  userAgentAppId: 'markethall',
};

export function createS3Client(settings: S3Settings): S3Client {
  const { bucketUrl, region, accessKeyId, secretAccessKey } = settings;
  const signing = { name: 'sigv4', signingName: 's3', signingRegion: region, properties: {} };
  // On Node 20 the SDK would print several lines of plain text into the JSON log.
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= 'true';

  return new S3Client({
    ...NO_LOOKUPS,
    credentials: { accessKeyId, secretAccessKey },
    // The SDK's own endpoint rules reject some region names that S3-compatible stores allow.
    endpointProvider: () => ({ url: new URL(bucketUrl), properties: { authSchemes: [signing] } }),
    // Many S3-compatible stores reject the SDK's default checksums, or ignore "Expect: 100-continue".
    requestChecksumCalculation: 'WHEN_REQUIRED',
    responseChecksumValidation: 'WHEN_REQUIRED',
    expectContinueHeader: false,
    maxAttempts: MAX_ATTEMPTS,
    requestHandler: {
      connectionTimeout: CONNECT_TIMEOUT_MS,
      socketTimeout: IDLE_TIMEOUT_MS,
      httpAgent: AGENT,
      httpsAgent: AGENT,
    },
  });
}
