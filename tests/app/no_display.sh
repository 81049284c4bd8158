#!/usr/bin/env bash
# Usage: no_display.sh PROGRAM VERSION
# The real executable without a display: the bare command explains itself, and the subcommands work.
set -uo pipefail
unset DISPLAY WAYLAND_DISPLAY QT_QPA_PLATFORM
program=$1

# expect STATUS TEXT COMMAND...
expect() {
    local output status
    output=$("${@:3}" 2>&1)
    status=$?
    if [[ $status != "$1" || $output != *"$2"* ]]; then
        printf '%s\nwanted status %s and "%s", but got status %s and:\n%s\n' "${*:3}" "$1" "$2" "$status" "$output"
        exit 1
    fi
}

report_to_full_disk() {
    "$program" report >/dev/full
}

expect 1 "toothform report" "$program"
expect 0 "toothform $2" "$program" --version
expect 0 "135.0000" "$program" report --teeth 45
expect 2 "Did you mean report?" "$program" reprot
expect 1 "Cannot write to standard output" report_to_full_disk
