# Sourced by the launchers. POSIX sh.

# Prints the feature version of the Java installation in $1, or nothing.
java_feature() {
  sed -n 's/^JAVA_VERSION="\{0,1\}\([0-9][0-9]*\).*/\1/p' "$1/release" 2>/dev/null
}

# Prints the home of a Java 21 or later that has the tool $1 (java or javac). JAVA_HOME wins if it
# fits; otherwise the newest installed one does, since the vector decoder needs a recent JDK.
find_jdk() {
  best= best_feature=20
  on_path=$(command -v "$1" 2>/dev/null) && on_path=$(readlink -f "$on_path" 2>/dev/null)
  for home in "${JAVA_HOME:-}" "${on_path%/bin/*}" /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* \
    /opt/java/* /opt/*jdk* /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    /Library/Java/JavaVirtualMachines/*/Contents/Home \
    "${HOME:-}"/Library/Java/JavaVirtualMachines/*/Contents/Home \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
    [ -n "$home" ] && [ -x "$home/bin/$1" ] || continue
    feature=$(java_feature "$home")
    [ "${feature:-0}" -gt "$best_feature" ] || continue
    best=$home best_feature=$feature
    [ "$home" = "${JAVA_HOME:-}" ] && break
  done
  if [ -z "$best" ]; then
    echo "elias: no JDK 21 or later found. Install one (25 is best: for example Eclipse Temurin," \
      "or the package openjdk-25-jdk), or set JAVA_HOME to it." >&2
    return 1
  fi
  printf '%s\n' "$best"
}
