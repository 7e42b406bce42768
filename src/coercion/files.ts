import { bufferedUpload, isFile } from '../values/files.js';
import { listOf } from '../values/kinds.js';
import { tagOf } from './entries.js';
import { isEmptyUpload } from './forms.js';
import { causeOfNoReading } from './no-reading.js';

/** The files that a value holds. An input's `files` and multer's `fields()` list even a single one. */
export function filesIn(value: unknown): unknown[] {
  const files = tagOf(value as object) === 'FileList' ? [...(value as Blob[])] : listOf(value);
  return files.filter(
    (file) => !((isFile(file) || ArrayBuffer.isView(file)) && isEmptyUpload(file)),
  );
}

/** The one file of a list as a `File`, so that a handler gets the same from every parser. */
export function toFile(files: unknown[]): unknown {
  if (files.length > 1) return causeOfNoReading(files);
  const [file] = files;
  if (isFile(file)) return needsName(file) ? fileOf(file, '', file.type) : file;
  const upload = bufferedUpload(file);
  return upload && fileOf(upload.bytes as Uint8Array<ArrayBuffer>, upload.name, upload.type);
}

/** Bun tags its `File` as a `Blob`, and its `FormData` leaves a `Blob` without a name. */
const needsName = (file: object): file is Blob =>
  tagOf(file) === 'Blob' && file instanceof Blob && !(file instanceof File && file.name);

/** A `File` from an input that was left empty. A bare `Blob` never comes from one. */
export const isEmptyFile = (value: object): boolean =>
  (tagOf(value) === 'File' || (isFile(value) && value instanceof File)) && isEmptyUpload(value);

// `FormData` too calls a nameless file "blob".
const fileOf = (content: Blob | Uint8Array<ArrayBuffer>, name: string, type: string) =>
  new File([content], name || 'blob', { type });
