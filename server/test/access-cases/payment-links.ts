export const paymentLinks = {};
