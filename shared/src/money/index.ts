export * from './arithmetic';
export * from './currency';
export * from './limits';
export * from './text';
