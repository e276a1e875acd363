export * from './arithmetic';
export * from './currency';
export * from './fees';
export * from './limits';
export * from './text';
