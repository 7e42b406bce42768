export { BodyError } from './body-error.js';
export type { RequestSource } from './find-request.js';
export {
  type Problem,
  type ProblemError,
  type ProblemOptions,
  type ResponseOptions,
  toProblem,
} from './problem.js';
export { toResponse, withValidation } from './response.js';
export { type BodyOptions, validateBody } from './validate-body.js';
