/** The letter by which a log names each action. */
export const ACTION_LETTERS = { add: 'A', delete: 'D', replace: 'R', modify: 'M' } as const;
