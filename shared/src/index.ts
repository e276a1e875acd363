export * from './api';
export * from './constants';
export * from './errors';
export * from './money';
