/** The options that decide what date text means. */
export interface DateSettings {
  readonly dateOrder: 'dmy' | 'mdy' | undefined;
  /** An IANA name. */
  readonly timeZone: string;
  /** What relative text counts from; `undefined` for the clock. */
  readonly now: Date | (() => Date) | undefined;
}
