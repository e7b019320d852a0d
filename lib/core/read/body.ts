import { MAX_BODY_VALUES, MAX_NESTING, type OnLimit } from '../support/limits.js';
import { attempt, isObject, isString, peek, type UnknownObject } from '../support/values.js';

/** A value of a body, with the key that it stands under. */
export interface BodyValue<Value = unknown> {
  key: string;
  value: Value;
  parent?: BodyValue;
}

/** An application code. */
export interface Code {
  value: string;
  /** The object that carries it, whose members fill a catalog's placeholders. */
  holder?: UnknownObject;
  /** It is one field's code, and not the whole request's. */
  isOfField?: boolean;
}

/** What one error says. */
export interface Sentence {
  text: string;
  /** A second sentence of the same error: why it happened, or what to do. */
  secondSentence?: string;
  /** Its own entry classes it as the server's fault, whatever the reply's status. */
  isServerFault?: boolean;
}

/** A validation message. */
export interface Issue extends Sentence {
  /** Empty if it belongs to no field. */
  field: string;
  /** Empty if the error has only a code. */
  text: string;
  /** The object that holds the text, with the code and the parameters of its rule. */
  error?: UnknownObject;
  /** The error's own codes, most specific first. */
  codes?: string[];
  /** The row or line of an import, as the error numbers it. */
  row?: number;
  /** No key says that this is a message, so it may be data that the server sent back. */
  mayBeData?: boolean;
  /** The text that this one was cut from. */
  source?: string;
  /** It is a `{ message }` in a top-level `errors` list. As in Paysera's resolver, a whole sentence there gets no label. */
  isInTopList?: boolean;
  /** Is it an entry of an array? */
  isListed?: boolean;
}

/** What a body says. None of its texts has been through the filter yet. */
export interface Body {
  /** All that `errorData` may match, most specific first. */
  codes: Code[];
  /** The first code that says something and holds no internals. */
  code: string | null;
  /** Most specific first. */
  sentences: Sentence[];
  issues: Issue[];
  /** Every string, for patterns and explanations. */
  texts: BodyValue<string>[];
  /** The names of the shapes that matched. */
  shapes: string[];
  /** The body classes the failure as the server's own. */
  isServerFault: boolean;
  wait?: unknown;
  reference?: unknown;
  /** A message that `toNuxtError` put there. */
  resolved?: unknown;
}

/** A value of a body with the values inside it. */
export interface BodyTree extends BodyValue {
  children: BodyTree[];
}

/** Lists the values of a body within the limits, so that a reader needs no limits of its own. */
export function toTree(data: unknown, onLimit: OnLimit): { tree: BodyTree; texts: Body['texts'] } {
  const texts: Body['texts'] = [];
  let valuesLeft = MAX_BODY_VALUES;
  function addChildren(parent: BodyTree, ancestors: unknown[]): void {
    const { value } = parent;
    if (isString(value)) texts.push(parent as BodyValue<string>);
    if (!isObject(value) || ancestors.includes(value) || ArrayBuffer.isView(value)) return;
    if (ancestors.length === MAX_NESTING) return onLimit('nesting');
    const withValue = [...ancestors, value];
    for (const key of attempt(() => Object.keys(value)) ?? []) {
      if (--valuesLeft < 0) return onLimit('bodyValues');
      const child = { key, value: peek(value, key), parent, children: [] };
      parent.children.push(child);
      addChildren(child, withValue);
    }
  }
  const tree = { key: '', value: data, children: [] };
  addChildren(tree, []);
  return { tree, texts };
}
