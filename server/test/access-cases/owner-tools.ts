export const ownerTools = {};
