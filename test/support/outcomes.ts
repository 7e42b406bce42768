/** All of a result that two ways of validating must agree on. */
export const outcomeOf = ({ ok, input, output, failures, truncated }) => ({
  ok,
  output,
  failures,
  truncated,
  copied: !Object.is(output, input),
  keyOrder: Object.keys(output ?? {}),
});
