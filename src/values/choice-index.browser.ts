// A page seldom has both long lists of choices and long lists of data, so it saves the index's bytes.

export const FEW_CHOICES = 32;

export const searchable = (choices: unknown): unknown => choices;
