/** A wrong call, or a file that cannot be used. Its message is all that the user sees. */
export class CommandError extends Error {}

export const fileError = (file: string, cause: string): CommandError =>
  new CommandError(`${file}: ${cause}`);

/** The message of anything that was thrown, without the stack or the source that some add to it. */
export function firstLineOf(error: unknown): string {
  const [line = ''] = (error instanceof Error ? error.message : String(error)).split('\n');
  return line.replace('error-message-resolver: ', '').trim();
}
