# How the archive opens and saves files, on the Java in JAVA_HOME. Part of releng/acceptance.
# shellcheck shell=bash disable=SC2154

study_with_ampersands() {
  awk -v units="$1" 'BEGIN {
    print "<study:Study xmlns:study=\"urn:dea-workbench:study:1\" xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\" name=\"Large\">"
    print "<factors id=\"x\" name=\"x\" role=\"input\"/><factors id=\"y\" name=\"y\" role=\"output\"/>"
    for (i = 1; i <= units; i++) printf "<units id=\"u%d\" name=\"R&amp;D %d\" values=\"x=%d y=%d\"/>\n", i, i, 5 + i % 3, 5 + i % 2
    print "<analyses xsi:type=\"study:Efficiency\" id=\"a1\" name=\"Scores\"/></study:Study>"
  }'
}

# Each of these starts in a folder with one old file.
enter_saves() {
  rm -rf saves
  mkdir saves
  cd saves || exit
  echo old >"$1"
}

save_as() {
  "${@:2}" "$home/dea" run "$gas" --analysis MPSS --save "$1" >/dev/null
}

# A limit on the size of files stands in for a full disk.
on_a_full_disk() {
  enter_saves "$2"
  local code=0
  (ulimit -f 1 && "$home/dea" run "$gas" --analysis MPSS "$1" "$2" 2>&1) | cat || code=$?
  echo "exit $code; $(ls -A): $(cat "$2")"
}

stopped_while_saving() {
  study_with_ampersands 20000 >medium.dea
  enter_saves scores.xlsx
  "$home/dea" run ../medium.dea --out scores.xlsx >/dev/null &
  until compgen -G '.dea-*' >/dev/null; do
    kill -0 $!
    sleep 0.01
  done
  kill $!
  wait $! || echo "exit $?; $(ls -A): $(head -c 3 scores.xlsx)"
}

through_a_dangling_link() {
  enter_saves other
  ln -s real.dea link.dea
  save_as link.dea
  [[ -L link.dea ]]
  cat real.dea
}

over_a_colleagues_file() {
  enter_saves shared.dea
  chown 4321:8765 . shared.dea
  chmod 770 .
  chmod 660 shared.dea
  save_as shared.dea "$@"
  grep -q G20 shared.dea
  echo "$(ls -A) $(stat -c '%u:%g %a' shared.dea)"
}

check_files() {
  study_with_ampersands 101000 >large.dea
  check 'a study with 101,000 ampersands opens' 'R&D 101000,' "$home/dea" run large.dea --format csv
  check 'a full disk fails a save and keeps the old study' 'exit 1; a.dea: old' on_a_full_disk --save a.dea
  check 'a full disk fails a report and keeps the old one' 'exit 1; a.xlsx: old' on_a_full_disk --out a.xlsx
  check 'a stopped save leaves only the old file' 'exit 143; scores.xlsx: old' stopped_while_saving
  check 'a save goes through a dangling link' G20 through_a_dangling_link
  if ((EUID == 0)); then
    check "root's save keeps owner and group" 'shared.dea 4321:8765 660' over_a_colleagues_file
    check "a colleague's save keeps them too" 'shared.dea 4321:8765 660' \
      over_a_colleagues_file env DEA_CACHE=off setpriv --reuid 4322 --regid 4322 --groups 8765
  else
    skip 'only root can make the files of other users'
  fi
}
