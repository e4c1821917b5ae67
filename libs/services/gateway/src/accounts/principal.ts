/** Someone who has signed in. */
export interface Principal {
  readonly name: string;
  /** A server administrator. */
  readonly admin: boolean;
}
