export * from './dav-server';
export * from './transactions/transaction-store';
export * from './transactions/keep-sweeping';
