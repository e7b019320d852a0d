import type { Customization } from '../customization/customization.js';
import type { ErrorKind, ErrorMessage } from '../message/error-message.js';
import type { Issue } from '../body/body-facts.js';
import type { Facts } from './facts.js';
import { isPlainToken } from '../reply/reference.js';
import { cleanText, isFitText } from '../text/server-text.js';
import { asBag, attempt, isList, isString } from '../support/values.js';
import { withLabel } from './labels.js';

/** What the steps look at: the facts, with the server's texts as far as they may be shown. */
export class Scene {
  /** The validation messages that may be shown, without labels. */
  readonly issues: Issue[] = [];
  private readonly isServerFault: boolean;

  constructor(
    readonly kind: ErrorKind,
    readonly facts: Facts,
    private readonly custom: Customization | undefined,
  ) {
    // GraphQL servers report their own faults with a 200.
    this.isServerFault = facts.status! >= 500 || facts.body.codes.includes('INTERNAL_SERVER_ERROR');
    for (const { field, text: raw, verbatim } of facts.body.issues) {
      const text = custom?.matches?.rewritten.get(raw) ?? this.show(raw, this.isServerFault, field);
      if (text) this.issues.push({ field, text, verbatim });
    }
  }

  maintenance(): string[] | undefined {
    const { status, data } = this.facts;
    if (status !== 503) return;
    return attempt(() => {
      const { error, messages } = asBag(data);
      if (error !== 'maintenance' || !isList(messages)) return;
      return messages.filter(isString).flatMap((text) => this.show(text, false, '') ?? []);
    });
  }

  validation(): string[] {
    return this.issues.map((issue) => withLabel(issue, this.custom?.labelFor(issue.field)));
  }

  description(): string[] | undefined {
    for (const sentence of this.facts.body.sentences) {
      const text = this.show(sentence, this.isServerFault);
      if (text) return [text];
    }
  }

  /** Would each text of a message that a server has already resolved pass as it is? */
  mayShow({ main, additional, fields, reference }: ErrorMessage): boolean {
    // A long id looks like a secret to the filter.
    return [main, ...additional, ...Object.values(fields.toJSON()).flat()]
      .map((line) => (isPlainToken(reference) ? line.replace(reference, 'id') : line))
      .every((line) => this.show(line, false, 'any') === line);
  }

  private show(raw: string, isHidden: boolean, field?: string): string | undefined {
    const text = cleanText(raw);
    if (text && (this.custom?.allows(text, this.facts) ?? (!isHidden && isFitText(text, field)))) {
      return text;
    }
  }
}
