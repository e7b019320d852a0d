import type { Customization } from '../config/applied/customization.js';
import { type Use, whyUnfit } from '../interpret/filter/judge.js';
import { tidy } from '../interpret/filter/tidy.js';
import type { Facts } from './facts.js';

/** What became of a server's text. */
export interface Verdict {
  use?: Use;
  /** The text to show in its place, if any. */
  text?: string;
  /** Why it is not shown as it is. */
  reason?: string;
}

/** Decides which of a reply's texts may be shown: by the filter, and then by the app's policy. */
export class Screen {
  /** By raw text. One text may stand on thousands of fields, and is judged once. */
  readonly verdicts = new Map<string, Verdict>();

  constructor(
    private readonly facts: Facts,
    private readonly custom: Customization | undefined,
  ) {}

  /** Gives the tidied text, if it may be shown. `isVouchedFor` lifts the rule for server faults. */
  show(raw: string, use: Use, isVouchedFor = false): string | undefined {
    const known = this.verdicts.get(raw);
    if (known?.use === use && !isVouchedFor) return known.text;
    const text = tidy(raw);
    if (!text) return;
    const fault =
      this.facts.isServerFault && !isVouchedFor
        ? 'server fault'
        : whyUnfit(text, use, this.facts.status);
    const isAllowed = this.custom?.allows(text, this.facts, !fault) ?? !fault;
    this.verdicts.set(raw, isAllowed ? { use, text } : { use, reason: fault ?? 'setServerText' });
    return isAllowed ? text : undefined;
  }

  /** Notes that a built-in text takes the place of this one. */
  replace(raw: string, reason: string): undefined {
    this.verdicts.set(raw, { reason });
  }
}
