export const system = { ids: () => ({ jobId: '1' }) };
