// What a benchmarked call returns: `valid`, or the list of failure messages.

export const valid = Object.freeze([]);

/** Holds the latest output, so that the optimiser cannot skip building it. */
export const sink = { output: undefined };

export function accept(output) {
  sink.output = output;
  return valid;
}

export const messagesOf = (failures) => failures.map((failure) => failure.message);

/** Reads a result of paramguard's. */
export const outcomeOf = (result) =>
  result.ok ? accept(result.output) : messagesOf(result.failures);

/** Wraps a call that throws. `failuresOf` finds the list of failures on the error. */
export function catching(call, failuresOf) {
  return (input) => {
    try {
      return accept(call(input));
    } catch (error) {
      return messagesOf(failuresOf(error));
    }
  };
}

/** For libraries that coerce in place, whose second call on an input would have nothing to do. */
export const copyOfCharge = (input) => ({ ...input, donor: { ...input.donor } });

/** For libraries that cannot trim. They need a copy anyway, and picking its keys is the quickest way to strip. */
export const trimmedSignup = ({ email, name, password, plan }) => ({
  email,
  name: typeof name === 'string' ? name.trim() : name,
  password,
  plan,
});

/** Stands for the failures where the caller gets only a verdict. */
export const refused = Object.freeze(['refused']);

/** Wraps a type guard. */
export const guarding = (passes) => (input) => (passes(input) ? valid : refused);

/** Wraps a call that gives its output or throws. */
export const parsing = (parse) => catching(parse, (error) => [error]);

/** Calls a schema as tRPC, Hono and the form libraries do. */
export const throughStandardSchema = (schema) => (input) => {
  const result = schema['~standard'].validate(input);
  return result.issues ? messagesOf(result.issues) : accept(result.value);
};
