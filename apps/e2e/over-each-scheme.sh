#!/bin/sh
# Runs the end-to-end tests that use the stock client once for each scheme given, or for all four.
# Left out are those that fix their own scheme, and those whose subject is not the client's protocol.
cd "$(dirname "$0")/../.." || exit 1
[ $# -gt 0 ] || set -- svn http https svn+ssh

failed=
for scheme in "$@"; do
  echo "Over $scheme://"
  TRUNKLINE_TEST_SCHEME=$scheme npx vitest run --exclude '**/every-scheme.test.ts' \
    apps/e2e/src/access/ apps/e2e/src/differential/ apps/e2e/src/history/ apps/e2e/src/leases/ \
    apps/e2e/src/migration/ apps/e2e/src/protocol/ apps/e2e/src/teams/ \
    apps/e2e/src/concurrent-commits apps/e2e/src/faults apps/e2e/src/large-content/embedded apps/e2e/src/rebuild \
    apps/e2e/src/signing-in ||
    failed="$failed $scheme"
done
[ -z "$failed" ] || echo "These schemes failed:$failed"
[ -z "$failed" ]
