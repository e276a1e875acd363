export const accounts = {
  ids: async ({ buyer }) => ({ sessionId: (await buyer.all('/me/sessions'))[0].id }),
  open: ['GET /password-reset'],
};
