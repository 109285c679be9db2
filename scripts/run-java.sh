# Sourced by the launchers, after find-jdk.sh.
# shellcheck shell=sh

# Copies standard input, less the one line that the JVM has no option to turn off.
drop_incubator_warning() {
  while IFS= read -r line; do
    [ "$line" = "WARNING: Using incubator modules: jdk.incubator.vector" ] && exec cat
    printf '%s\n' "$line"
  done
  printf '%s' "$line"
}

# Sends this shell's standard error through drop_incubator_warning. A named pipe, unlike a
# pipeline, lets the JVM replace the shell, so that signals and the exit status are its own.
filter_stderr() {
  pipe=${TMPDIR:-/tmp}/elias-stderr.$$
  mkfifo -m 600 "$pipe" 2>/dev/null || return 0
  (
    trap '' HUP INT TERM
    exec <"$pipe" >&2
    rm -f "$pipe"
    drop_incubator_warning
  ) &
  exec 2>"$pipe"
}

# usage: run_java JAVA_HOME LIB_FOLDER [OPTION...] MAIN_CLASS [ARGUMENT...]
run_java() {
  home=$1 lib=$2
  shift 2
  # In the C locale Java cannot open a file whose name is not ASCII.
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) [ "$(uname)" = Darwin ] || export LC_ALL=C.UTF-8 ;;
  esac
  options="--enable-native-access=ALL-UNNAMED -Xlog:disable -Xlog:all=warning:stderr"
  options="$options -Djava.awt.headless=true -Djava.util.logging.config.file=/dev/null"
  if [ "$(java_feature "$home")" -ge 23 ]; then
    options="$options --sun-misc-unsafe-memory-access=allow"
  fi
  if grep -q jdk.incubator.vector "$home/release"; then
    options="$options --add-modules jdk.incubator.vector"
    # Progress bars go round the filter, to the terminal itself.
    if [ -t 2 ] && [ "${TERM:-}" != dumb ]; then
      exec 9>&2
      options="$options -Dorg.eliaspostings.cli.terminal=/dev/fd/9"
    fi
    filter_stderr
  fi
  set -f
  # shellcheck disable=SC2086 # Each of these variables holds several options.
  exec "$home/bin/java" $options "-Djava.io.tmpdir=${TMPDIR:-/tmp}" \
    ${JAVA_OPTS:-} ${ELIAS_JAVA_OPTS:-} -cp "$lib/*" "$@"
}
