import { isErrorStatus, isServerStatus } from '../../../core/status.js';
import { asString } from '../../../core/support/values.js';
import { readError } from './read-error.js';
import { addIssue, type BodyObject, inOrder, type Walk, within } from './walk.js';

const FAILED = /^(?:fail|error|rejected)/i;

const hasFailed = ({ object: { success, ok, status, statusCode }, self }: BodyObject): boolean =>
  (success ?? ok) === false ||
  isErrorStatus(statusCode ?? status) ||
  [status, self.parent?.key].some((verdict) => FAILED.test(asString(verdict)));

/** Reads why an item of a batch failed. One that succeeded may have a message too. */
export function readBatchItem(walk: Walk, node: BodyObject): void {
  const position = within(node.position, 'errors', '');
  const errors = node.members.filter(
    ({ name, value }) => value && (name === 'error' || name === 'errors'),
  );
  const { status, statusCode = status } = node.object;
  walk.isServerFault ||= isServerStatus(Number(statusCode));
  const before = walk.texts.length;
  for (const member of errors) walk.visit(member, position);
  if (!errors.length && hasFailed(node)) readError(walk, { ...node, position, rowField: '' });
  // An item may hold a whole reply, whose sentence speaks of that item alone.
  const [reason] = inOrder(walk.texts.splice(before));
  if (reason) addIssue(walk, position, { field: '', text: reason.text });
}
