# Sourced by the matrix's scripts, with $root set to the checkout. POSIX sh.

# Builds the module $1 of the last release from git, and prints that module's target folder.
build_released() (
  commit=5031d4e # 1.0.0, which writes format version 2
  source=$root/target/released
  rm -rf "$source"
  mkdir -p "$source"
  if ! git -C "$root" archive -o "$source/source.tar" "$commit"; then
    echo "elias: the upgrade tests need a clone that has the commit $commit." >&2
    exit 1
  fi
  tar -xf "$source/source.tar" -C "$source" &&
    "$source/scripts/mvn" -q -Dquick -Dmaven.test.skip -pl "$1" -am package >&2 &&
    printf '%s\n' "$source/$1/target"
)
