#!/usr/bin/env bash
# Runs the Maven version that Tycho needs. The installed Maven fetches it, through the user's own settings.
set -euo pipefail

version=3.9.16
root=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
home="$root/.mvn/maven/apache-maven-$version"

if [ ! -x "$home/bin/mvn" ]; then
  if ! command -v mvn >/dev/null; then
    echo "mvnw: error: Maven is not installed; any version from 3.6.3 will do" >&2
    exit 1
  fi
  echo "Fetching Maven $version" >&2
  mkdir -p "$root/.mvn/maven"
  download=$(mktemp -d "$root/.mvn/maven/download.XXXXXX")
  (cd "$download" && mvn -q -B org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack \
    -Dartifact="org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory=.) >&2
  [ -d "$home" ] || mv "$download/apache-maven-$version" "$home"
  rm -rf "$download"
fi

unset M2_HOME MAVEN_HOME
exec "$home/bin/mvn" --global-settings "$root/.mvn/settings.xml" "$@"
