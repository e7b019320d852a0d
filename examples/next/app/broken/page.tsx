export const dynamic = 'force-dynamic';

export default function Broken(): never {
  throw new Error('The ledger is behind.');
}
