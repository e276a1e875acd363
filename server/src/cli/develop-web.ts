// The web process, which `npm run dev` restarts whenever the source changes.
import { runUntilStopped } from './lifetime';
import type { ServeSettings } from './services';

runUntilStopped(async (lifetime) => {
  // The IPC channel closes even if the parent is killed.
  if (!process.connected) return lifetime.end();
  process.on('disconnect', () => lifetime.end());

  const settings = JSON.parse(process.env.SERVE_SETTINGS ?? '') as ServeSettings;
  const { serve } = await import('./serve');
  await serve(settings, lifetime);
});
