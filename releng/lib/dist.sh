# Sourced by package and test: writes target/dist/ from what a full Maven build has left.
. "$root/releng/lib/assemble.sh"
. "$root/releng/lib/installer.sh"

dist=$root/target/dist
version=$(sed -n 's/.* version="\([0-9.]*\)\.qualifier".*/\1/p' "$root/releng/product/towbar.product")

# This computer, as OS/WINDOW_SYSTEM/ARCHITECTURE in Tycho's words.
host_platform() {
  local arch=x86_64
  case $(uname -m) in arm64 | aarch64) arch=aarch64 ;; esac
  case $(uname) in
    Linux) echo "linux/gtk/$arch" ;;
    Darwin) echo "macosx/cocoa/$arch" ;;
    *) echo "win32/win32/$arch" ;;
  esac
}

# collect_notices FOLDER: fails if the repository has a bundle that NOTICES.md does not cover.
collect_notices() {
  local jar name prefixes
  prefixes=$(grep '^| `' "$root/releng/product/NOTICES.md" | cut -d '|' -f 2 | tr -d '`' | xargs | tr ' ' '|')
  mkdir -p "$1"
  cp -R "$root/LICENSE" "$root/releng/product/NOTICES.md" "$root/releng/product/licenses" "$1"
  for jar in "$product"/repository/plugins/*.jar; do
    name=$(basename "$jar" .jar)
    [[ $name != org.towbar.* ]] || continue
    [[ $name =~ ^($prefixes) ]] || fail "releng/product/NOTICES.md has no line for $name"
  done
  jdk java "$root/releng/lib/ExtractNotices.java" "$product/repository/plugins" "$1/licenses"
}

# All of Java SE, since a plug-in may use any of it, with every encoding a schedule may come in.
add_runtime() {
  local strip=--strip-java-debug-attributes
  ! command -v objcopy >/dev/null || strip=--strip-debug
  jdk jlink --output "$1" $strip --no-header-files --no-man-pages \
    --add-modules java.se,jdk.charsets,jdk.crypto.ec,jdk.localedata,jdk.unsupported,jdk.xml.dom,jdk.zipfs
  # The base on which the launcher records Towbar's own classes.
  "$1/bin/java" -Xshare:dump >/dev/null
}

# archive_product PLATFORM STAGE
archive_product() {
  local platform=$1 stage=$2 launchers=$root/releng/product/launchers
  local name=towbar-$version top=towbar home=$2/towbar arch=${1##*/}
  if [[ $platform == macosx/* ]]; then
    top=Towbar.app
    home=$stage/$top/Contents/Eclipse
    mkdir -p "$stage/$top/Contents/MacOS" "$stage/$top/Contents/Resources"
    sed "s/@ARCHITECTURE@/${arch/aarch64/arm64}/" "$launchers/Info.plist" >"$stage/$top/Contents/Info.plist"
    cp "$stage/icons/towbar.icns" "$stage/$top/Contents/Resources"
    ln -s ../Eclipse/towbar "$stage/$top/Contents/MacOS/towbar"
  fi
  assemble "$product/products/towbar/$platform" "$home"
  cp -R "$stage/common/." "$home"
  [ "$platform" != "$(host_platform)" ] || add_runtime "$home/runtime"
  case $platform in
    linux/*)
      cp "$launchers/add-to-menu" "$root/bundles/org.towbar.ui/icons/towbar.svg" "$home"
      tar -czf "$dist/$name-linux-$arch.tar.gz" -C "$stage" $top
      ;;
    macosx/*) tar -czf "$dist/$name-macos-$arch.tar.gz" -C "$stage" $top ;;
    win32/*) jdk jar --create --no-manifest --file "$dist/$name-windows-$arch.zip" -C "$stage" $top ;;
  esac
  [ "$platform" != "$(host_platform)" ] || write_installer "$home" "$stage"
  rm -rf "${stage:?}/$top"
}

write_dist() {
  local stage=$root/target/stage platform sums=sha256sum
  rm -rf "$dist" "$stage"
  mkdir -p "$dist"
  collect_notices "$stage/common"

  cp -R "$product/repository" "$stage/p2"
  cp -R "$stage/common/." "$stage/p2"
  jdk jar --create --no-manifest --file "$dist/towbar-$version-p2.zip" -C "$stage/p2" .

  assemble "$product/products/towbar/$(host_platform)" "$stage/host"
  TOWBAR_HOME=$stage/home "$stage/host/towbar" import --out "$stage/common/sample.towbar" >/dev/null
  cp "$stage/common/sample.towbar" "$stage/common/NOTICES.md" "$dist"

  jdk java -cp "$(echo "$product"/repository/plugins/com.github.weisj.jsvg_*.jar)" \
    "$root/releng/lib/WriteIcons.java" "$root/bundles/org.towbar.ui/icons/towbar.svg" "$stage/icons"

  # One archive for each system, and for this one, the one that fits its processor.
  for platform in linux/gtk/x86_64 win32/win32/x86_64 macosx/cocoa/aarch64; do
    [[ $(host_platform) != ${platform%/*}/* ]] || platform=$(host_platform)
    archive_product "$platform" "$stage"
  done

  command -v $sums >/dev/null || sums="shasum -a 256"
  (cd "$dist" && $sums -- * >"$stage/SHA256SUMS")
  mv "$stage/SHA256SUMS" "$dist"
  rm -rf "$stage"
}
