/** What describes a field or a schema to people and tools. It has no effect on checking. */
export interface Meta {
  /** A name under which it is written once and referred to: letters, digits, `.`, `-` and `_`. */
  readonly id?: string | undefined;
  /** A short name. On a field it beats `label`. */
  readonly title?: string | undefined;
  /** What it is for. */
  readonly description?: string | undefined;
  /** Values to show, as JSON. */
  readonly examples?: readonly unknown[] | undefined;
  /** Whether clients should stop using it. */
  readonly deprecated?: boolean | undefined;
  /** Whether only the server sets it. */
  readonly readOnly?: boolean | undefined;
  /** Whether the server never sends it. */
  readonly writeOnly?: boolean | undefined;
  /** A JSON Schema format, such as `'password'`. It beats the one that the rules give. */
  readonly format?: string | undefined;
  /** An extension, which is passed on as it is. */
  readonly [extension: `x-${string}`]: unknown;
}
