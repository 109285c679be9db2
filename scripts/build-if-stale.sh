# Sourced by the launchers of a checkout, with $root set to it.
# shellcheck shell=sh

# Succeeds if $1/target/lib is complete and no source of module $1 or its libraries is newer.
is_fresh() (
  cd "${root:?}" || exit
  [ -f "$1/target/lib/.built" ] || exit 1
  for artifact in "elias-$1" elias-codec elias-lucene lucene-core; do
    ls "$1/target/lib/$artifact"-*.jar >/dev/null 2>&1 || exit 1
  done
  [ -z "$(find pom.xml codec/pom.xml codec/src/main lucene-plugin/pom.xml lucene-plugin/src/main \
    "$1/pom.xml" "$1/src/main" -newer "$1/target/lib/.built" 2>/dev/null)" ]
)

# Fills $1/target/lib with module $1 and all that it needs. Leaves standard input and output alone.
build_if_stale() (
  is_fresh "$1" && exit
  exec </dev/null >&2
  mkdir -p "$root/target" || exit

  # Both ends of a pipeline get here at once. The link's text is the ID of the process that builds.
  lock=$root/target/build.lock
  until ln -s $$ "$lock" 2>/dev/null; do
    if [ ! -w "$root/target" ]; then
      echo "elias: the jars need building, and $root/target is not writable."
      exit 1
    elif owner=$(readlink "$lock") && ! kill -0 "$owner" 2>/dev/null; then
      rm -f "$lock"
    else
      sleep 1
    fi
  done
  trap 'rm -f "$lock"' EXIT
  trap 'exit 130' HUP INT TERM
  is_fresh "$1" && exit

  echo "elias: building $1 (the first build also downloads its libraries) ..."
  lib=$root/$1/target/lib
  rm -rf "$lib"
  mkdir -p "$lib"
  # Dated before the build, so that an edit made during it counts as newer.
  : >"$lib/.building"
  export MAVEN_OPTS="${MAVEN_OPTS:-} -Djansi.noreset=true"
  if ! "$root/scripts/mvn" -q -Dquick -Dmaven.test.skip -pl "$1" -am package; then
    echo "elias: the build failed."
    exit 1
  fi
  mv "$lib/.building" "$lib/.built"
)
