# Sourced by the scripts in releng/. Written for the bash 3.2 that macOS ships.
set -euo pipefail

root=$(cd -P "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
# Outside every Maven module, so that `mvn clean` spares a Towbar that is running from it.
work=$root/releng/target
product=$root/releng/product/target

fail() {
  echo "$*" >&2
  exit 2
}

# Holds the checkout's build lock until `unlock` or exit. The file names its owner, so that the
# lock of a build that was killed can be taken over.
lock() {
  local owner waited=
  mkdir -p "$work"
  until (set -o noclobber && echo $$ >"$work/lock") 2>/dev/null; do
    [ -w "$work" ] || fail "Cannot write to $work"
    owner=$(cat "$work/lock" 2>/dev/null) || continue
    [ -n "$waited" ] || echo "Waiting for another build in this checkout (process $owner)..." >&2
    waited=yes
    sleep 1
    if ! kill -0 "$owner" 2>/dev/null && [ "$(cat "$work/lock" 2>/dev/null)" = "$owner" ]; then
      rm -f "$work/lock"
    fi
  done
  trap unlock EXIT
}

unlock() {
  trap - EXIT
  rm -f "$work/lock"
}

# A tool of the JDK that Maven will use too.
jdk() {
  "${JAVA_HOME:+$JAVA_HOME/bin/}$1" "${@:2}"
}

# Sets $mvn. Tycho 4 needs Maven 3.9, which an older Maven can fetch like any other artifact.
find_maven() {
  local version=3.9.16
  case $(jdk javac -version 2>&1) in
    *javac\ 1[7-9]* | *javac\ [2-9][0-9]*) ;;
    *) fail "Towbar needs a JDK 17 or later. On Debian or Ubuntu: apt-get install openjdk-17-jdk" ;;
  esac
  mvn=$work/maven/apache-maven-$version/bin/mvn
  [ -x "$mvn" ] && return
  command -v mvn >/dev/null || fail "Towbar needs Maven. On Debian or Ubuntu: apt-get install maven"
  # Run from elsewhere: inside the checkout an older Maven would trip over .mvn/extensions.xml.
  local elsewhere
  elsewhere=$(mktemp -d)
  if [[ $(cd "$elsewhere" && mvn -B --version) == *"Apache Maven 3.9."* ]]; then
    mvn=mvn
  else
    echo "Fetching Maven $version with the installed Maven..." >&2
    (cd "$elsewhere" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
      "-Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin" "-DoutputDirectory=$elsewhere") >&2
    mkdir -p "$work/maven"
    tar -xzf "$elsewhere"/apache-maven-*.tar.gz -C "$work/maven"
  fi
  rm -rf "$elsewhere"
}

# Maven 3.9 in the checkout, with its output on standard error.
maven() {
  [ -n "${mvn:-}" ] || find_maven
  (cd "$root" && "$mvn" -B --no-transfer-progress "$@") </dev/null >&2
}
