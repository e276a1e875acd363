import { expect, test } from '@jest/globals';
import request from 'supertest';
import { useMarket } from '../../../../test/market';
import { startApplication } from '../../../application';

const market = useMarket({ withOutbox: true });

// Other tests inject shorter pauses. This is a lower bound, so a slow machine cannot fail it.
test('a reset for an unknown email address is slowed down, to hide that no email is sent', async () => {
  const { settings, deps } = market;
  const application = await startApplication({ ...settings, runsJobs: false }, deps.log);
  application.enter('ready');
  const reset = (email) =>
    request(application.http)
      .post('/api/auth/request-password-reset')
      .set('Origin', settings.publicUrl)
      .send({ email })
      .expect(200);
  try {
    await reset('warm-up@example.com');
    const start = performance.now();
    await reset('nobody@example.com');
    expect(performance.now() - start).toBeGreaterThan(245);
  } finally {
    await application.stop();
  }
});
