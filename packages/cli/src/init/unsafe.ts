/** A config that cannot be edited with certainty. The message ends a sentence about the file, as in "it …". */
export class Unsafe extends Error {}
