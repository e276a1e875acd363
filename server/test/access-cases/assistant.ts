export const assistant = { open: ['POST /assistant/chat'] };
