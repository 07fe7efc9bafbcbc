# What each system's archive holds. Part of releng/acceptance.
# shellcheck shell=bash disable=SC2154

# Every library in plugins/ has an entry, and every text that an entry names is there.
has_notices() {
  local notices=$1/notices library text
  for library in "$1"/plugins/*; do
    library=${library##*/}
    [[ $library == org.deaworkbench.* ]] || grep -qxF "$library" "$notices/README.txt" || fail "no notice for $library"
  done
  while read -r text; do
    [[ -s $notices/$text ]] || fail "no text $text"
  done < <(sed -nE 's/^(  texts:   | {11})//p' "$notices/README.txt")
  grep -q 'Permission is hereby granted' "$notices/MIT.txt"
  grep -q 'Copyright .* Optimatika' "$notices/ojalgo/COPYRIGHT.txt"
  grep -q 'GNU LESSER GENERAL PUBLIC LICENSE' "$notices/LGPL-2.1-or-later.txt"
  grep -A1 '^wrapped.org.jfree' "$notices/README.txt"
}

holds_no_glpk() {
  { find "$1"; unzip -Z1 "$1"/lib/*solver.glpk.jar; } >listing.txt
  if grep -E 'glpk-java|glpk_java|libglpk|org.gnu' listing.txt; then fail 'it holds GLPK'; fi
  echo none
}

# The Finder's launcher, where osascript is a stand-in and the workbench must refuse to start.
mac_alert() {
  mkdir -p stand-ins
  printf '#!/bin/sh\nprintf "%%s\\n" "$@"\n' >stand-ins/osascript
  chmod +x stand-ins/osascript
  local launcher
  launcher=$(sed -n 's|.*CFBundleExecutable</key><string>\(.*\)</string>|\1|p' "$1/Info.plist")
  ! PATH=$PWD/stand-ins:$PATH "$1/MacOS/$launcher" 2>/dev/null
}

check_archives() {
  local system top product bundles
  for system in linux-x86_64 linux-aarch64 macos-x86_64 macos-aarch64 windows-x86_64; do
    mkdir "$system"
    case $system in
      windows*) unzip -q "$archives"/*"-$system.zip" -d "$system" ;;
      *) tar xzf "$archives"/*"-$system.tar.gz" -C "$system" ;;
    esac
    top=$work/$system/dea-workbench product=$top
    [[ $system == macos* ]] && product="$top/DEA Workbench.app/Contents/Eclipse"
    bundles=$product/configuration/org.eclipse.equinox.simpleconfigurator/bundles.info
    check "$system has a notice for every library" 'repacked' has_notices "$product"
    check "$system holds no GLPK" none holds_no_glpk "$product"
    check "$system has its own widgets" ".${system#*-}," grep -E "^org.eclipse.swt.[a-z0-9]+.${system:0:3}" "$bundles"
    case $system in
      linux*) check "$system has its icon" PNG head -c 4 "$top/dea-workbench.png" ;;
      macos*)
        check "$system has the Mac's menus" renderers.swt.cocoa cat "$bundles"
        check "$system has its icon" icns head -c 4 "$product/../Resources/dea-workbench.icns"
        check "$system has dea beside its application" ojAlgo "$top/dea" solvers
        check "$system shows a failure in an alert" "workbench is for $system, but" mac_alert "$product/.."
        ;;
      windows*)
        if [[ $(uname -m) == x86_64 ]]; then
          check "$system has a launcher" 'workbench --from-desktop' cat "$top/DEA Workbench.exe"
        else
          skip 'the Windows launcher is built only on x86-64'
        fi
        ;;
    esac
    rm -rf "$system"
  done
  check 'the update site has a notice for every library' 'repacked' has_notices site
}
