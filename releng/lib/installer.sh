# Sourced by dist.sh: makes this system's own installer with jpackage, which builds for no other.

# The kind of installer that this computer has the tools for, if any.
installer_type() {
  case $(host_platform) in
    linux/*)
      if command -v dpkg-deb >/dev/null && command -v fakeroot >/dev/null; then
        echo deb
      elif command -v rpmbuild >/dev/null; then
        echo rpm
      fi
      ;;
    macosx/*) echo dmg ;;
    win32/*) if command -v candle >/dev/null || command -v wix >/dev/null; then echo msi; fi ;;
  esac
}

# write_installer INSTALLATION STAGE: the installation has its runtime, and is used up.
write_installer() {
  local home=$1 stage=$2/installer icons=$2/icons type name=Towbar image app icon
  local image_options=() options=() launchers=$root/releng/product/launchers
  type=$(installer_type)
  case $type in
    deb | rpm)
      name=towbar image=$stage/towbar app=$stage/towbar/lib/app icon=towbar.png
      # jpackage fills in towbar.desktop from this folder. Its own would not pass on a file's name.
      options=(--resource-dir "$launchers" --linux-shortcut --linux-app-category science)
      # jpackage finds the libraries that Java needs, but SWT's are inside a jar.
      if [ "$type" = deb ]; then
        options+=(--linux-package-deps 'libgtk-3-0 | libgtk-3-0t64')
      else
        options+=(--linux-package-deps gtk3 --linux-rpm-license-type EPL-2.0)
      fi
      ;;
    dmg)
      image=$stage/Towbar.app app=$stage/Towbar.app/Contents/app icon=towbar.icns
      image_options=(--java-options -XstartOnFirstThread --mac-package-identifier org.towbar)
      ;;
    msi)
      image=$stage/Towbar app=$stage/Towbar/app icon=towbar.ico
      # A Windows program has a console or has none, so the commands get a launcher of their own.
      image_options=(--java-options -Dtowbar.noConsole=true
        --add-launcher "towbar-cli=$launchers/towbar-cli.properties")
      # The UUID lets a later version replace this one, and so must never change.
      options=(--win-menu --win-menu-group Towbar --win-per-user-install
        --win-upgrade-uuid 6f0d5c0e-8a3b-4f6d-9d52-3b1e7c9a4d21)
      ;;
    *)
      echo "No installer was written: it needs fakeroot or rpmbuild on Linux, and WiX on Windows." >&2
      return
      ;;
  esac
  local about=(--name "$name" --app-version "$version" --vendor Towbar --icon "$icons/$icon"
    --description 'Plan aircraft movements on the ground')

  # jpackage puts every jar of its input on the class path, so the bundles are added afterwards.
  mkdir -p "$stage/input"
  mv "$home/lib" "$stage/input"
  jdk jpackage --type app-image --dest "$stage" "${about[@]}" --runtime-image "$home/runtime" \
    --input "$stage/input" --main-jar lib/launcher.jar --main-class org.towbar.launcher.Main \
    --java-options '-XX:-UsePerfData -XX:MaxRAMPercentage=50 -Dfile.encoding=UTF-8' \
    ${image_options[@]+"${image_options[@]}"}
  rm -rf "$home/runtime" "$home/towbar" "$home/towbar.cmd" "$home/add-to-menu"
  cp -R "$home/." "$app"
  if [ "$type" = dmg ]; then
    # macOS reads file types from the application. Merging keeps the keys that jpackage wrote.
    /usr/libexec/PlistBuddy -c "Merge '$launchers/Info.plist'" "$image/Contents/Info.plist"
    /usr/libexec/PlistBuddy -c "Delete :LSArchitecturePriority" "$image/Contents/Info.plist"
    codesign --force --deep --sign - "$image"
  fi

  # dpkg's usual xz takes minutes, and gains little on jars.
  DPKG_DEB_COMPRESSOR_TYPE=gzip jdk jpackage --type "$type" --dest "$dist" "${about[@]}" \
    --app-image "$image" --license-file "$root/LICENSE" \
    --file-associations "$launchers/scenario-files.properties" ${options[@]+"${options[@]}"}
}
