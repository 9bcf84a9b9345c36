# Sourced by run and package: turns a product that Tycho has materialised into an installation.

# assemble MATERIALISED_FOLDER DESTINATION
assemble() {
  local from to=$2 unpacked
  # On macOS the bundles lie deep in an application folder.
  from=$(dirname "$(find "$1" -maxdepth 7 -type d -name plugins -print -quit)")
  mkdir -p "$to/lib" "$to/dropins"
  cp -R "$from/plugins" "$from/features" "$root/LICENSE" "$to"
  [ ! -d "$root/docs" ] || cp -R "$root/docs" "$to"
  [ ! -f "$root/README.md" ] || cp "$root/README.md" "$to"
  case $from in
    */win32/win32/*) cp "$root/releng/product/launchers/towbar.cmd" "$to" ;;
  esac
  cp "$root/releng/product/launchers/towbar" "$to"
  cat "$to"/plugins/org.towbar.*.jar | cksum | cut -d ' ' -f 1 >"$to/lib/build-id"

  # These two go on the class path. Java shares no classes from a signed jar, and checks the
  # signature at every start, so Equinox is packed again without it.
  mv "$to"/plugins/org.towbar.launcher_*.jar "$to/lib/launcher.jar"
  unpacked=$(mktemp -d)
  (cd "$unpacked" && jdk jar --extract --file "$to"/plugins/org.eclipse.osgi_*.jar)
  rm "$to"/plugins/org.eclipse.osgi_*.jar "$unpacked"/META-INF/*.SF "$unpacked"/META-INF/*.RSA
  tr -d '\r' <"$unpacked/META-INF/MANIFEST.MF" | awk '!NF { done = 1 } !done' >"$unpacked.mf"
  rm "$unpacked/META-INF/MANIFEST.MF"
  jdk jar --create --no-compress --file "$to/lib/equinox.jar" --manifest "$unpacked.mf" -C "$unpacked" .
  rm -r "$unpacked" "$unpacked.mf"
}
