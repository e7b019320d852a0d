type CodeMember = 'error' | 'code' | 'error_code' | 'errorCode' | 'type';
type Wrapper = 'error' | 'errors' | 'data' | 'detail' | 'details' | 'extensions';

/** A plain `string` or `number` would swallow the union. */
type Literal<Value> = Value extends string | number
  ? string extends Value
    ? never
    : number extends Value
      ? never
      : Value
  : never;

/** `Depth` stops the descent into a schema that refers to itself. */
type CodesIn<Body, Member, Depth extends 0[] = []> = Depth['length'] extends 5
  ? never
  : Body extends readonly (infer Item)[]
    ? CodesIn<Item, Member, [...Depth, 0]>
    : Body extends object
      ? | Literal<Body[keyof Body & Member]>
        | CodesIn<Body[keyof Body & Wrapper], Member, [...Depth, 0]>
      : never;

type ValuesOf<Map> = Map extends object ? Map[keyof Map] : never;

type BodiesOf<Response> = Response extends { content: infer Content } ? ValuesOf<Content> : never;

type ErrorBodiesOf<Operation> = Operation extends { responses: infer Responses }
  ? {
      [Status in keyof Responses & (string | number)]: `${Status}` extends `${1 | 2 | 3}${string}`
        ? never
        : BodiesOf<Responses[Status]>;
    }[keyof Responses & (string | number)]
  : never;

/**
 * The union of the error codes in a `paths` type from openapi-typescript: the enums and constants
 * under `Member` in each 4xx, 5xx and default response.
 * @example new ErrorDataMessageConfig<ErrorCodesOf<paths>>();
 */
export type ErrorCodesOf<Paths, Member extends string = CodeMember> = CodesIn<
  ErrorBodiesOf<ValuesOf<ValuesOf<Paths>>>,
  Member
>;
