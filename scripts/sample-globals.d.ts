// What the docs' samples take for granted in the reader's app.
declare const error: unknown;
declare const config: import('error-message-resolver').ErrorMessageConfig;
declare const api: import('axios').AxiosInstance;
declare const app: import('vue').App;
declare const profile: object;
declare const order: object;
declare function toast(main: string, additional?: string[], button?: object | null): void;
declare const translations: Record<string, Record<string, string>>;
declare function log(...values: unknown[]): void;
declare const baseUrl: string;
declare const dsn: string;

// What one recipe exports for those after it.
declare const notify: import('error-message-resolver').ErrorNotifier;
declare function Failure(props: { error: unknown }): import('react').ReactElement;
declare function errorsOf(
  error: unknown,
  formId: string,
): Promise<{ fields: Record<string, string>; form: string }>;

// Nuxt's auto-imports. examples/nuxt uses the real ones.
declare const createError: typeof import('h3').createError;
declare function useFetch(
  url: string,
  options?: import('ofetch').FetchOptions,
): Promise<{ error: import('vue').Ref<unknown> }>;
declare function useAsyncData(key: string, load: () => Promise<unknown>): Promise<unknown>;

declare module '*/api-schema' {
  export interface paths {
    '/orders': {
      post: {
        responses: { 409: { content: { 'application/json': { code: 'sold_out' | 'too_late' } } } };
      };
    };
  }
}

// The few members that samples use of frameworks too large to install for that.
declare module '@sveltejs/kit' {
  export function fail<Data>(status: number, data: Data): { status: number; data: Data };
}
declare module 'next/navigation' {
  export function redirect(url: string): never;
}
declare module 'react-router' {
  export function useRouteError(): unknown;
}
declare const supabase: {
  auth: {
    signInWithPassword(login: {
      email: string;
      password: string;
    }): Promise<{ error: Error | null }>;
  };
  from(table: string): { insert(row: object): Promise<{ error: object | null; status: number }> };
};
