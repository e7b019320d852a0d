import type { Received } from '../read/read.js';
import type { Reply } from '../read/reply/read-reply.js';

/** All that is known of a reply. */
export interface Facts extends Reply, Received {
  isStalePage: boolean;
}
