// Blank text for JSON Schema, as far as U+FFFF. The invisible characters above that have no
// spelling that every reader of a pattern understands.
const UNSEEN = String.raw`\s\x85\xad\u034f\u061c\u115f\u1160\u17b4\u17b5\u180b-\u180f\u200b-\u200f\u202a-\u202e\u2060-\u206f\u2800\u3164\ufe00-\ufe0f\uffa0\ufff0-\ufff8`;

/** The source of a pattern for blank text. */
export const BLANK_TEXT = `^[${UNSEEN}]*$`;
/** The source of a pattern for all other text. */
export const VISIBLE_TEXT = `[^${UNSEEN}]`;
