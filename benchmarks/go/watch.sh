#!/usr/bin/env bash
# generate --watch on 200 packages: the time from a save to its mock, CPU while idle, and memory over 1,000 saves.
source "$(dirname "${BASH_SOURCE[0]}")/measure.sh"

count=200
saves=1000
idle_seconds=3

mkdir module
cd module
packages "$count"
"$understudy" generate 2>/dev/null
whole="$(median 5 "$understudy generate")"

exec {said}< <(exec "$understudy" generate --watch 2>&1)
watcher=$!
trap 'kill "$watcher" 2>/dev/null; rm -rf "$scratch"' EXIT

# await TEXT: the watch's next line, which must hold TEXT.
await() {
    local line=""
    read -r -t 20 -u "$said" line || true
    [[ "$line" == *"$1"* ]] || { echo "expected \"$1\" from the watch, got \"$line\"" >&2; exit 1; }
}

resident() {
    awk '/^VmRSS/ { printf "%d", $2 / 1024 }' "/proc/$watcher/status"
}

# The time that all its threads have run, in ms.
cpu() {
    awk -v ticks="$(getconf CLK_TCK)" '{ printf "%d", ($14 + $15) * 1000 / ticks }' "/proc/$watcher/stat"
}

await "$count unchanged"
await watching
times=()
memory=()
before="$(cpu)"

# Each save renames a method. The clock stops at the round's line, which is said after the mock is written.
for ((save = 1; save <= saves; save++)); do
    package="p$((save * 7 % count + 1))"
    IFS= read -r -d '' text <"$package/p.go" || true
    text="${text%%Get1*}Get1v$save(${text#*Get1*(}"

    start="${EPOCHREALTIME/[.,]/}"
    printf '%s' "$text" >"$package/p.go"
    await "1 file written"
    times+=($((${EPOCHREALTIME/[.,]/} - start)))

    IFS= read -r -d '' mock <"$package/mocks/p.go" || true
    [[ "$mock" == *"Get1v$save("* ]] || { echo "save $save did not reach $package/mocks/p.go" >&2; exit 1; }
    ((save % 100 != 0)) || memory+=("$(resident)")
done

busy=$(($(cpu) - before))
sleep 1
before="$(cpu)"
sleep "$idle_seconds"
idle=$(($(cpu) - before))

percentile() {
    printf '%s\n' "${times[@]}" | sort -n | awk -v rank=$((saves * $1 / 100)) 'NR == rank { printf "%.1f", $1 / 1000 }'
}

echo "understudy generate --watch, on $count packages and over $saves saves"
row "a whole run of generate that writes nothing" "$whole"
row "from a save to its mock: median" "$(percentile 50)"
row "  99th percentile" "$(percentile 99)"
row "  slowest" "$(percentile 100)"
row "CPU per save" "$(awk -v busy="$busy" -v saves="$saves" 'BEGIN { printf "%.1f", busy / saves }')"
row "CPU in $idle_seconds idle seconds" "$idle"
echo "  resident MB after each 100 saves: ${memory[*]}"
