/** A mistake in the command itself, as opposed to one in a file. */
export class UsageError extends Error {}
