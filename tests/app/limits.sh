#!/usr/bin/env bash
# Usage: limits.sh PROGRAM
# The real executable in 2 GB of memory: each limit is refused by name, and a failed write leaves the old file whole.
set -uo pipefail
program=$(realpath "$1")
folder=$(mktemp -d)
trap 'chmod -R u+w "$folder"; rm -rf "$folder"' EXIT
cd "$folder" || exit
# Doing the work before refusing it would overrun the memory or these 10 seconds of processor time.
ulimit -v 2000000 -t 10

# refuses TEXT COMMAND...
refuses() {
    local output status
    output=$("${@:2}" 2>&1)
    status=$?
    if [[ $status != 1 || $output != *"$1"* ]]; then
        printf '%s\nwanted status 1 and "%s", but got status %s and:\n%s\n' "${*:2}" "$1" "$status" "$output"
        exit 1
    fi
}

refuses "from 3 to 10000" "$program" report --teeth 2
refuses "from 3 to 10000" "$program" report --teeth 10001
refuses "from 3 to 10000" "$program" report --mate-teeth 10001
refuses "from 0.01 mm to 100 mm" "$program" report --module 0.009
refuses "from 0.01 mm to 100 mm" "$program" report --module 101
refuses "from 5° to 45°" "$program" report --pressure-angle 4.9
refuses "from 5° to 45°" "$program" report --pressure-angle 45.1
refuses "to 45°" "$program" report --helix-angle 45.1
refuses "limit is 1000000" "$program" sweep --vary shift=0:1:1000001
refuses "limit is 1000000" "$program" sweep --vary shift=0:1:1000000 --vary module=1:2:1000000
refuses "limit is 1000000" "$program" stress --element-size 0.01
refuses "limit is 1000000" "$program" stress --element-size 0.001
refuses "at most 1000 teeth" "$program" export --teeth 1001 -o large.step

# Away from its module for Open CASCADE, the program does everything else.
cp "$program" alone
refuses "cannot be loaded" ./alone export -o gear.step
./alone export -o gear.stl >/dev/null || exit

truncate -s 3G huge
refuses "limit of 128 MiB" "$program" report huge
refuses "limit of 32 MiB" "$program" check --readings huge
{
    echo part,method,value
    seq -f %.0f,span,22.98 100001
} >many.csv
refuses "more than 100000 readings" "$program" check --readings many.csv

# A limit on the size of files stands in for a full disk.
on_full_disk() (
    trap '' XFSZ
    ulimit -f 0
    "$@"
)

# Root writes to any folder until it gives up the right to.
as_ordinary_user() {
    if ((EUID == 0)); then
        setpriv --bounding-set=-dac_override --inh-caps=-dac_override "$@"
    else
        "$@"
    fi
}

export LC_ALL=C
mkdir kept
"$program" export --teeth 31 -o kept/pinion.gear >/dev/null || exit
cp -r kept before
refuses "File too large" on_full_disk "$program" export -o kept/pinion.gear
chmod a-w kept
if as_ordinary_user test ! -w kept; then
    refuses "Permission denied" as_ordinary_user "$program" export -o kept/pinion.gear
else
    echo "A read-only folder was not tried: this user can write to any folder."
fi
diff -r before kept
