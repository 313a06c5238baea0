/** A value that cannot be used. The message follows "X is ...": what is wrong with it, and what to give instead. */
export class Unreadable extends Error {}
