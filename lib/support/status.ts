export const isErrorStatus = (status: unknown): status is number =>
  Number.isInteger(status) && (status as number) >= 400 && (status as number) <= 599;

export const isServerStatus = (status: number | null): boolean => status !== null && status >= 500;

export const isStatusIn = (statuses: number[], status: number | null): boolean =>
  status !== null && statuses.includes(status);

export const INPUT_STATUSES = [400, 409, 422];

/** A body with no status, such as a form's own error, may be about anything. */
export const isAboutInput = (status: number | null): boolean =>
  status === null || INPUT_STATUSES.includes(status);
