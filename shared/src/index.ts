export * from './api';
export * from './carriers';
export * from './constants';
export * from './errors';
export * from './money';
