// A page words too few failures to repay the download of the code that keeps their wording.
export const keptWordingOf = (): undefined => undefined;
