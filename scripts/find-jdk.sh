# Sourced by the launchers.
# shellcheck shell=sh

# Prints the feature version of the Java installation in $1, or nothing.
java_feature() {
  sed -n 's/^JAVA_VERSION="\{0,1\}\([0-9][0-9]*\).*/\1/p' "$1/release" 2>/dev/null || true
}

# Prints the home of each installed Java that has the tool $1, one a line, JAVA_HOME first.
java_homes() {
  on_path=$(readlink -f "$(command -v "$1")" 2>/dev/null) || true
  for home in "${JAVA_HOME:-}" "${on_path%/bin/*}" /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* \
    /opt/java/* /opt/*jdk* /opt/*jdk*/lib/jvm \
    /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    /Library/Java/JavaVirtualMachines/*/Contents/Home \
    "${HOME:-}"/Library/Java/JavaVirtualMachines/*/Contents/Home \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
    if [ -n "$home" ] && [ -x "$home/bin/$1" ]; then printf '%s\n' "$home"; fi
  done
}

# Prints the home of a Java 21 or later that has the tool $1 (java or javac). JAVA_HOME wins if it
# fits; otherwise the newest installed one does, since the vector decoder needs a recent JDK.
find_jdk() {
  java_homes "$1" | {
    best='' best_feature=20
    while IFS= read -r home; do
      feature=$(java_feature "$home")
      [ "${feature:-0}" -gt "$best_feature" ] || continue
      best=$home best_feature=$feature
      [ "$home" != "${JAVA_HOME:-}" ] || best_feature=9999
    done
    if [ -z "$best" ]; then
      echo "elias: no JDK 21 or later found. Install one (25 is best: for example Eclipse Temurin," \
        "or the package openjdk-25-jdk), or set JAVA_HOME to it." >&2
      exit 1
    fi
    printf '%s\n' "$best"
  }
}

# Prints the home of the oldest installed Java of feature version $1 or later, or fails.
find_oldest_java() {
  java_homes java | {
    best='' best_feature=9999
    while IFS= read -r home; do
      feature=$(java_feature "$home")
      if [ "${feature:-0}" -lt "$1" ] || [ "$feature" -ge "$best_feature" ]; then continue; fi
      best=$home best_feature=$feature
    done
    if [ -z "$best" ]; then
      echo "elias: no Java $1 or later found." >&2
      exit 1
    fi
    printf '%s\n' "$best"
  }
}
