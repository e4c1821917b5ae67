#!/bin/sh
# Runs the end-to-end tests that use the stock client once for each scheme given, or for all four.
# Left out are those that fix their own scheme, and those that never use the client.
cd "$(dirname "$0")/../.." || exit 1
[ $# -gt 0 ] || set -- svn http https svn+ssh

failed=
for scheme in "$@"; do
  echo "Over $scheme://"
  TRUNKLINE_TEST_SCHEME=$scheme npx vitest run apps/e2e/src \
    --exclude '**/{cluster,dashboard,dav,ssh}/**' \
    --exclude '**/{bad-input,every-scheme,package,svndiff,svnkit,two-users}.test.ts' ||
    failed="$failed $scheme"
done
[ -z "$failed" ] || echo "These schemes failed:$failed"
[ -z "$failed" ]
