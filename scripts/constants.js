// esbuild declares all that it bundles with `var`. V8 then loads and tests each function and symbol
// wherever it is used, which costs calls without generated code a tenth of their speed.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from './entry-points.js';

/** The names that the source declares with `let` at the top of a file. */
function variablesOfSource() {
  const sources = join(projectRoot, 'src');
  const files = readdirSync(sources, { recursive: true }).filter((file) => file.endsWith('.ts'));
  return files.flatMap(
    (file) =>
      readFileSync(join(sources, file), 'utf8').match(/(?<=^(?:export )?let )[\w$]+/gm) ?? [],
  );
}

/** A built file with its constants declared as such again. */
export function restoringConstants() {
  const variables = new Set(variablesOfSource());
  // esbuild adds a number to a name that two files have.
  const isVariable = (name) => variables.has(name) || variables.has(name.replace(/\d+$/, ''));
  return (text) =>
    text.replace(/^var ([\w$]+) = /gm, (whole, name) =>
      isVariable(name) ? whole : `const ${name} = `,
    );
}
