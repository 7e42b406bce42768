// A page makes too few calls to repay the download of the code that remembers bounds.
import { ANY_CALL, momentOfArgument } from './moments.js';

export const limitOf = momentOfArgument;
export const limitInAnyCall = (text: string) => momentOfArgument(text, ANY_CALL);
