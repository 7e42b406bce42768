// A page seldom has lists so long that sorting them first would pay.

export const suspectsAmong = (values: readonly unknown[]): readonly unknown[] => values;
