/** A matcher's answer. `message` is for whichever of the assertion and its `.not` that fails. */
export interface Verdict {
  readonly pass: boolean;
  readonly message: () => string;
}
