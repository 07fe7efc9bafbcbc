# How the archive starts, on the Java in JAVA_HOME. Part of releng/acceptance.
# shellcheck shell=bash disable=SC2154

wait_for() {
  until "$@" >/dev/null 2>&1; do sleep 0.2; done
}

starts_from_class_archive() {
  DEA_JAVA_OPTS=-Xlog:class+load "$home/dea" --version >loaded.txt
  grep 'cli.internal.Main source: shared' loaded.txt
}

# The first runs leave a process behind that makes the archive.
three_first_runs() {
  for _ in 1 2 3; do "$home/dea" run "$gas" & done | grep -c "$plan"
  wait_for compgen -G "$DEA_CACHE/*/made-from.txt"
}

# An old date, so that the product still counts as untouched.
after_an_update() {
  touch -d 2001-01-01 "$home/lib/picocli.jar"
  "$home/dea" run "$gas" | grep "$plan"
  "$home/dea" prepare
  starts_from_class_archive
}

with_a_truncated_archive() {
  local archive
  archive=$(compgen -G "$DEA_CACHE/*/classes.[ja][so][at]" | head -1)
  truncate -s 100000 "$archive"
  "$home/dea" run "$gas" | grep "$plan"
  "$home/dea" prepare
  starts_from_class_archive
}

# An empty configuration hides every font from Java, as a bare container does.
without_fonts() {
  echo '<fontconfig/>' >no-fonts.conf
  FONTCONFIG_FILE=$PWD/no-fonts.conf DEA_JAVA_OPTS=-Duser.home=$PWD/no-home "$home/dea" run "$gas" --out bare.pdf --out bare.html 2>&1
  [[ -s bare.pdf && -s bare.html ]]
}

prints_no_warning() {
  "$@" 2>errors.txt
  if [[ -s errors.txt ]]; then fail "$(cat errors.txt)"; fi
}

# Java names the encoding in these properties when a Windows console has code page 850.
on_a_western_console() {
  printf 'name,(I)x,(O)y\nZürich,1,1\nBern,2,1\n' >towns.csv
  DEA_JAVA_OPTS='-Dsun.stdout.encoding=cp850 -Dstdout.encoding=cp850' "$home/dea" efficiency towns.csv | iconv -f cp850 -t utf-8
}

through_links() {
  mkdir -p links/deeper
  ln -sf "$home/$1" links/deeper/first
  ln -sf deeper/first links/second
  links/second "${@:2}"
}

with_empty_variables() {
  diff <(env -u DEA_GLPK_HOME "$home/dea" solvers) <(DEA_GLPK_HOME='' "$home/dea" solvers)
  echo same
}

# Starts the menu's entry as a desktop would, with a Java that only notes what it is given.
from_the_menu() {
  local java="$work/100% \"odd\" \$java"
  export XDG_DATA_HOME=$work/menu DEA_CACHE=off
  mkdir -p "$java/bin"
  printf '#!/bin/sh\necho "$*" >>"%s"\n' "$work/started.txt" >"$java/bin/java"
  chmod +x "$java/bin/java"
  JAVA_HOME=$java "$home/add-to-menu"
  desktop-file-validate menu/applications/dea-workbench.desktop
  [[ -f $(sed -n 's/^Icon=//p' menu/applications/dea-workbench.desktop) ]]
  gio info -a standard::content-type "$gas" | grep x-dea-study
  gio launch menu/applications/dea-workbench.desktop "$gas"
  wait_for grep from-desktop started.txt
  cat started.txt
  "$home/add-to-menu" --remove
  [[ ! -e menu/applications/dea-workbench.desktop ]]
}

check_starting() {
  check 'three first runs at once agree' 3 three_first_runs
  check 'the next run has a class archive' shared starts_from_class_archive
  check 'a run warns of nothing' "$plan" prints_no_warning "$home/dea" run "$gas" --analysis Plan --out plan.html --out plan.xlsx
  check 'a truncated class archive is made again' shared with_a_truncated_archive
  check 'another collector may be chosen' "$plan" env JAVA_TOOL_OPTIONS=-XX:+UseG1GC "$home/dea" run "$gas"
  check 'reports are written without any font' 'charts are left out' without_fonts
  check 'a console gets its own encoding' Zürich on_a_western_console
  check 'a pipe gets UTF-8' Zürich "$home/dea" efficiency towns.csv
  check 'dea starts through links' 'DEA Workbench' through_links dea --version
  check 'dea-workbench starts through links' 'Open the workbench' through_links dea-workbench --help
  check 'an empty DEA_GLPK_HOME counts as unset' same with_empty_variables
}
