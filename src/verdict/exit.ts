export const EXIT = { held: 0, broken: 1, differs: 1, badInput: 2, inconclusive: 3 } as const;
