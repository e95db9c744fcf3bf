// The GraphQL client. Components use the hooks in query.ts to read, and `mutate` to change.
import type { TypedDocumentString } from "../generated/graphql";
import { Store } from "./store";

export type Operation<Data, Variables> = TypedDocumentString<Data, Variables>;

export class ApiError extends Error {
  constructor(
    message: string,
    readonly code = "",
    /** The argument or input field that is wrong. */
    readonly field?: string,
  ) {
    super(message);
  }

  get endsSession(): boolean {
    return this.code === "UNAUTHENTICATED" || this.code === "LOGIN_INCOMPLETE";
  }
}

/** The user backed out, which needs no message. */
export class Cancelled extends Error {}

interface WireError {
  message: string;
  extensions?: { code?: string; field?: string; requestId?: string };
}

export function sentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.?!]$/.test(text) ? "" : ".");
}

export function fromWire({ message, extensions: { code, field, requestId } = {} }: WireError): ApiError {
  const reference = requestId && !message.includes(requestId) ? ` Request id: ${requestId}` : "";
  return new ApiError(sentence(message) + reference, code, field);
}

export function toApiError(error: unknown): ApiError {
  return error instanceof ApiError ? error : new ApiError(error instanceof Error ? error.message : String(error));
}

/** What the app does about two kinds of refusal. main.tsx fills it in. */
export const recovery = {
  sessionEnded: (): void => undefined,
  /** Resolves once the session is recent again. */
  reauthenticate: (refusal: ApiError): Promise<void> => Promise.reject(refusal),
};

/** Counts mutations, so that what is on screen can be read again. */
export const revision = new Store(0);

export async function reach(url: string, init: RequestInit): Promise<Response> {
  try {
    return await fetch(url, init);
  } catch {
    throw new ApiError("The server cannot be reached. Check your connection and try again.");
  }
}

/** Gives partial data together with its errors. */
export async function send<D, V>(operation: Operation<D, V>, variables: V, signal?: AbortSignal): Promise<{ data?: D | null; errors: ApiError[] }> {
  const response = await reach("/graphql", {
    method: "POST",
    headers: { "Content-Type": "application/json", Accept: "application/json" },
    body: JSON.stringify({ query: operation.toString(), variables }),
    signal,
  });
  const { data, errors = [] } = (await response.json().catch(() => ({}))) as { data?: D | null; errors?: WireError[] };
  if (!data && errors.length === 0) throw new ApiError(`The server answered with status ${response.status}. Try again.`);
  return { data, errors: errors.map(fromWire) };
}

/** Throws the first error. When the server wants a recent session, asks for one and carries on. */
export async function request<D, V>(operation: Operation<D, V>, variables: NoInfer<V>, signal?: AbortSignal): Promise<D> {
  let { data, errors } = await send(operation, variables, signal);
  if (errors[0]?.code === "REAUTHENTICATION_REQUIRED") {
    await recovery.reauthenticate(errors[0]);
    ({ data, errors } = await send(operation, variables, signal));
  }
  if (errors[0]?.endsSession) recovery.sessionEnded();
  if (errors[0]) throw errors[0];
  return data as D;
}

/** A request after which every query on screen runs again. */
export async function mutate<D, V>(operation: Operation<D, V>, variables: NoInfer<V>): Promise<D> {
  const data = await request(operation, variables);
  refresh();
  return data;
}

export function refresh(): void {
  revision.set(revision.value + 1);
}
