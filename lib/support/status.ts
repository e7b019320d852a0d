export const isErrorStatus = (status: unknown): status is number =>
  Number.isInteger(status) && (status as number) >= 400 && (status as number) <= 599;

export const isServerStatus = (status: number | null): boolean => status !== null && status >= 500;

export const isStatusIn = (statuses: number[], status: number | null): boolean =>
  status !== null && statuses.includes(status);
