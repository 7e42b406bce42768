import type { Infer } from 'paramguard';
import type { profile } from './rules';

/** Describes what it was given, for the page to show. */
export async function store({ born, ...files }: Infer<typeof profile>) {
  const described = Object.entries(files).map(([field, file]) => [field, [file.name, file.size]]);
  return { born: born.toISOString(), ...Object.fromEntries(described) };
}
