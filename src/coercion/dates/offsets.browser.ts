// A page reads too few dates to repay the download of the code that remembers offsets.
export { shownOffset as offsetIn } from './shown-offset.js';
