# shellcheck shell=bash
# What run and run-tests share. Both set $root before they source it.

build_dir=$(realpath -m "${TOOTHFORM_BUILD_DIR:-${root:?}/build}")

# A compiler can take a gigabyte, so memory limits the number of jobs as well as processors do.
job_count() {
    local processors gigabytes
    processors=$(nproc)
    gigabytes=$(awk '/^MemTotal:/ { print int($2 / 1e6) }' /proc/meminfo)
    echo $((gigabytes < 1 ? 1 : gigabytes < processors ? gigabytes : processors))
}

# configure [NAME=VALUE...] runs CMake unless the build directory is ready, was made for this folder and holds these
# settings. A fresh one leaves the tests out, as they need more packages.
configure() {
    local cache=$build_dir/CMakeCache.txt setting ready=true first=()
    if ! grep -qsxF "CMAKE_HOME_DIRECTORY:INTERNAL=$root" "$cache"; then
        first=(--fresh -G Ninja -DTOOTHFORM_TESTS=OFF)
        ready=false
    fi
    [[ -f $build_dir/build.ninja || -f $build_dir/Makefile ]] || ready=false
    for setting in "$@"; do
        grep -qsxF "${setting/=/:BOOL=}" "$cache" || ready=false
    done
    $ready || cmake -S "$root" -B "$build_dir" "${first[@]}" "${@/#/-D}"
}

# prepare TARGET [NAME=VALUE...] configures and builds. The lock lets several commands start at once.
prepare() (
    mkdir -p "$build_dir"
    exec 9>"$build_dir/.lock"
    flock 9
    configure "${@:2}"
    cmake --build "$build_dir" --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(job_count)}" --target "$1"
)
