import createClient from 'openapi-fetch';
import { reportOutage } from './outage';
import type { components, paths } from './schema';

/** A record of the API, by the name of its Java class. */
export type Schema<Name extends keyof components['schemas']> = components['schemas'][Name];

/** A refused or failed request. The message is written for the user. Status 0 means that no answer came. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    /** The problem+json body, where there was one. */
    readonly problem?: unknown,
  ) {
    super(
      detailOf(problem) ??
        (status === 0
          ? 'The portal cannot be reached. Check the network and try again.'
          : `The portal answered with error ${status}. Try again in a moment.`),
    );
  }
}

export function isGone(error: unknown): boolean {
  return error instanceof ApiError && error.status === 404;
}

/** Asking again would give the same answer. */
export function isRefusal(error: unknown): boolean {
  return error instanceof ApiError && error.status >= 400 && error.status < 500 && error.status !== 429;
}

function detailOf(problem: unknown): string | undefined {
  if (typeof problem !== 'object' || problem === null || !('detail' in problem)) return undefined;
  return typeof problem.detail === 'string' ? problem.detail : undefined;
}

/** Tells the shell of an outage. Only requests made without `api` need to call it. */
export function noteStatus(status: number): void {
  if (status === 503) reportOutage('database');
  if (status === 0 || status === 502 || status === 504) reportOutage('portal');
}

export const api = createClient<paths>();

api.use({
  onResponse: ({ response }) => noteStatus(response.status),
  onError: ({ request }) => {
    if (request.signal.aborted) return undefined;
    noteStatus(0);
    return new ApiError(0);
  },
});

/** The options of a call whose route has only an {id}. */
export const byId = (id: number) => ({ params: { path: { id } } });

/** The body of a successful call of `api`; otherwise an {@link ApiError} is thrown. */
export async function unwrap<Data>(call: Promise<{ data?: Data; error?: unknown; response: Response }>): Promise<Data> {
  const { data, error, response } = await call;
  if (!response.ok) throw new ApiError(response.status, error);
  return data as Data;
}
