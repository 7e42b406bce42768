/** What every platform's `File` has. */
interface BareFile {
  readonly name: string;
  readonly size: number;
  readonly type: string;
  readonly lastModified: number;
  arrayBuffer(): Promise<ArrayBuffer>;
  text(): Promise<string>;
}

/** The program's own `File`. Naming it would not compile without the DOM's or Node's types. */
export type PlatformFile = typeof globalThis extends { File: { prototype: infer Instance } }
  ? Instance
  : BareFile;
