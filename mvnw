#!/bin/sh
# Runs the installed Maven if it is 3.8.7 or later, and otherwise a pinned one, downloaded once.
set -eu

version=3.9.16
sha512=831a8591fe20c8243b1dbe7d71e3244f31d1665b0804b2e825e38cbbe5ce0cafb8338851f90780735568773e0a6cd07bbec107cda0b896b008b861075358b6f6
url=https://archive.apache.org/dist/maven/maven-3/$version/binaries/apache-maven-$version-bin.tar.gz
cache=${XDG_CACHE_HOME:-$HOME/.cache}/cartage
pinned=$cache/apache-maven-$version

fail() {
  echo "mvnw: $1 Install Maven 3.8.7 or later, or try again." >&2
  exit 1
}

installed_will_do() {
  mvn --batch-mode --version 2>/dev/null </dev/null |
    sed -n 's/.*Apache Maven \([0-9.]*\).*/\1/p' |
    awk -F. '$1 * 1000000 + $2 * 1000 + $3 >= 3008007 { found = 1 } END { exit !found }'
}

download() {
  echo "Downloading Maven $version." >&2
  mkdir -p "$cache"
  work=$(mktemp -d "$cache/download.XXXXXX")
  trap 'rm -rf "$work"' EXIT
  if command -v curl >/dev/null; then
    curl -fsSL -o "$work/maven.tar.gz" "$url"
  else
    wget -q -O "$work/maven.tar.gz" "$url"
  fi || fail "Could not download $url."
  sum=$({ sha512sum 2>/dev/null || shasum -a 512; } <"$work/maven.tar.gz")
  [ "${sum%% *}" = "$sha512" ] || fail "$url does not have the expected checksum."
  tar -xzf "$work/maven.tar.gz" -C "$work"
  [ -d "$pinned" ] || mv "$work/apache-maven-$version" "$pinned"
}

if installed_will_do; then
  exec mvn "$@"
fi
[ -d "$pinned" ] || (download)
exec "$pinned/bin/mvn" "$@"
