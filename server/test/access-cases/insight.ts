export const insight = { ids: () => ({ jobId: '1' }) };
