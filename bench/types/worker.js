// Checks one file in a fresh process and prints the cost of checking, without parsing or binding.
import ts from 'typescript-5.9';

const file = process.argv[2];
const program = ts.createProgram([file], {
  strict: true,
  skipLibCheck: true,
  noEmit: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: [],
});
program.getTypeChecker();

const start = process.cpuUsage();
const errors = program.getSemanticDiagnostics(program.getSourceFile(file));
const { user, system } = process.cpuUsage(start);

if (errors.length > 0)
  throw new Error(ts.flattenDiagnosticMessageText(errors[0].messageText, '\n'));
console.log(
  JSON.stringify({
    seconds: (user + system) / 1e6,
    instantiations: program.getInstantiationCount(),
  }),
);
