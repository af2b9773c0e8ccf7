import type { ClaimProps } from '../../guide/claims/claim';

export interface PageLink {
  title: string;
  path: string;
}

export interface IndexedClaim extends ClaimProps {
  text: string;
  results: { release: string; holds: boolean }[];
  /** False where the model refuses the example. */
  onRuntime: boolean;
  /** A page that shows the example. */
  examplePath?: string;
}

/** What the claims plugin hands to /docs/claims. */
export type ClaimIndex = (PageLink & { claims: IndexedClaim[] })[];
