// Jest's global teardown. Stopping the server also removes its folder.
export default async function stopDatabase() {
  await globalThis.testDatabase.stop();
}
