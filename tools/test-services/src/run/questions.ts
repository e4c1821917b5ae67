/** Holds the URL of the desk at which a test asks for what its run shares. */
export const deskVariable = 'TRUNKLINE_TEST_DESK';

/** The migrated database from which each test's own is cloned. */
export const templateDatabase = 'trunkline_template';

export type Question = 'postgres' | 'redis' | 'kafka' | 'cluster-obstacle';

export type Answer = { readonly value: string } | { readonly error: string };
