export type Environment = Readonly<Record<string, string | undefined>>;

export const CERTIFICATE_FAILURES = [
  'unknown-ca',
  'cn-mismatch',
  'expired',
  'not-yet-valid',
  'other',
] as const;

export type CertificateFailure = (typeof CERTIFICATE_FAILURES)[number];

/** How to reach servers, and who to be there. */
export interface AccessOptions {
  /** For `SVN_SSH`, the home folder, and the programs that are started. */
  readonly env: Environment;
  readonly username?: string;
  readonly password?: string;
  /** Asks a person. Without it, a sign-in that needs asking fails. */
  readonly prompt?: (realm: string, username: string | undefined) => Promise<Login>;
  /** Where passwords are saved. By default `trunkline` in the user's configuration folder. */
  readonly configFolder?: string;
  readonly saveCredentials?: boolean;
  /** A PEM file of certificate authorities to trust, besides the usual ones. */
  readonly caFile?: string;
  /** The faults that a server's certificate may have. */
  readonly acceptedCertificateFailures?: readonly CertificateFailure[];
  /** The `trunkline` program's script, which serves `file://` URLs. */
  readonly serverScript?: string;
}

export interface Login {
  readonly username: string;
  readonly password: string;
}
