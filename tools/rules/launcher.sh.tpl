#!/bin/sh
# Runs a module on wazero. The module sees the working directory, its runfiles,
# and the directories and variables below that Bazel has set. Runfiles are
# symbolic links to files elsewhere.
if [ -d "$0.runfiles" ]; then
  RUNFILES_DIR=$0.runfiles
fi
RUNFILES_DIR=$(cd "${RUNFILES_DIR:-${TEST_SRCDIR:?cannot find the runfiles}}" && pwd) || exit 1

set -- "$RUNFILES_DIR"/%module% "$@"
for name in RUNFILES_DIR TEST_SRCDIR TEST_TMPDIR TEST_UNDECLARED_OUTPUTS_DIR BUILD_WORKING_DIRECTORY BUILD_WORKSPACE_DIRECTORY; do
  eval "value=\${$name:-}"
  if [ -d "$value" ]; then
    set -- --dir "$value" --env "$name=$value" "$@"
  fi
done
for name in TEST_WORKSPACE TEST_TARGET TESTBRIDGE_TEST_ONLY; do
  eval "value=\${$name:-}"
  if [ -n "$value" ]; then
    set -- --env "$name=$value" "$@"
  fi
done
exec "$RUNFILES_DIR"/%runner% --no-cache --follow-links --dir . "$@"
