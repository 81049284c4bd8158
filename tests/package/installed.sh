#!/usr/bin/env bash
# Usage: installed.sh BUILD_DIRECTORY [CMAKE OPTIONS]
# Installs into a scratch folder and moves it, then uses the program and the library from there.
set -euo pipefail
here=$(dirname "$(realpath "${BASH_SOURCE[0]}")")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Naming the components leaves the manifest of a real installation as it is.
for component in program library; do
    cmake --install "$1" --component "$component" --prefix "$scratch/first" >/dev/null
done
cd "$scratch"
mv first prefix

for example in prefix/share/toothform/examples/*.gear; do
    prefix/bin/toothform report "$example" >/dev/null
done

prefix/bin/toothform export -o gear.step >/dev/null
grep -q MANIFOLD_SOLID_BREP gear.step

subcommands=$(prefix/bin/toothform --help | sed -n '/^Subcommands/,/^$/ s/^  \([a-z]\+\) .*/\1/p')
entries=$(zcat prefix/share/man/man1/toothform.1.gz | sed -n '/^\.SH SUBCOMMANDS/,/^\.SH OPTIONS/p')
for subcommand in ${subcommands:?}; do
    if ! grep -qE "^(\.B |.fB)$subcommand\b" <<<"$entries"; then
        echo "The man page has no entry for $subcommand."
        exit 1
    fi
done

cmake -S "$here" -B outsider -DCMAKE_PREFIX_PATH="$scratch/prefix" "${@:2}"
cmake --build outsider
outsider/outsider
outsider/released_1_0
outsider/example | grep -q "^Span: 5[0-9]\."
