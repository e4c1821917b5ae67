export interface ImportOptions {
  readonly sourceUser?: string;
  readonly config?: string;
  readonly authz?: string;
  readonly authzName?: string;
  readonly hooks?: string;
  readonly overwrite?: boolean;
}
