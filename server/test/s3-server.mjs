// node s3-server.mjs FOLDER BUCKET: prints its port, and runs until its standard input ends.
import S3rver from 's3rver';

const [directory, name] = process.argv.slice(2);
const options = { address: '127.0.0.1', port: 0, silent: true, directory };
const { port } = await new S3rver({ ...options, configureBuckets: [{ name }] }).run();
process.stdout.write(String(port));
process.stdin.on('end', () => process.exit()).resume();
