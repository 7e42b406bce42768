/** The options that decide what date text means. */
export interface DateSettings {
  readonly dateOrder: 'dmy' | 'mdy' | undefined;
  readonly dateLocale: string | undefined;
  /** The first of the hundred years that two digits can name. */
  readonly centuryFrom?: number | undefined;
  /** An IANA name. */
  readonly timeZone: string;
  /** What relative text counts from; `undefined` for the clock. */
  readonly now: Date | (() => Date) | undefined;
}

/** The instant that relative text counts from. It may call the user's function. */
export const instantOfNow = ({ now }: DateSettings): number =>
  (typeof now === 'function' ? now() : now)?.getTime() ?? Date.now();
