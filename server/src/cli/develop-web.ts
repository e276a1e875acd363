// The process that `npm run dev` replaces on every change.
import { runUntilStopped } from './lifetime';
import type { ServeSettings } from './services';

runUntilStopped(async (lifetime) => {
  // The channel to the parent closes however the parent dies.
  if (!process.connected) return lifetime.end();
  process.on('disconnect', () => lifetime.end());

  const settings = JSON.parse(process.env.SERVE_SETTINGS ?? '') as ServeSettings;
  const { serve } = await import('./serve');
  await serve(settings, lifetime);
});
