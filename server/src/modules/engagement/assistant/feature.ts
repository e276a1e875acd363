import type { assistantApi } from '@markethall/shared';
import type { Feature } from '../../../infra/feature';
import type { HandlersOf } from '../../../infra/http/handler';
import { identifyShopper } from '../../orders';
import { claimModel } from './model';

// The AI SDK is imported on first use, to save memory when the assistant is not configured.
const routes: HandlersOf<typeof assistantApi> = {
  'POST /assistant/chat': async (deps, call) => {
    const shopper = await identifyShopper(call);
    const model = await claimModel(deps, shopper.user?.id ?? `address ${call.ip}`);
    const { chat } = await import('./chat');
    return chat(deps, model, shopper, call.body);
  },

  'POST /sellers/:sellerId/assistant/description': async (deps, { user, body }) => {
    const model = await claimModel(deps, user.id);
    const { draftDescription } = await import('./draft-description');
    return draftDescription(deps, model, body);
  },
};

export const assistant: Feature = { routes };
