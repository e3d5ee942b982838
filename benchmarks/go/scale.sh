#!/usr/bin/env bash
# How time and memory grow with ten times the input.
source "$(dirname "${BASH_SOURCE[0]}")/measure.sh"

# copies COUNT: the ec2 package with each file repeated, and Client's methods renamed in each copy.
copies() {
    printf 'module example.com/bench\n\ngo 1.19\n' >go.mod

    for copy in $(seq "$1"); do
        awk -v copy="$copy" 'FNR == 1 { close(file); file = "c" copy "_" (++n) ".go" }
            { sub(/^func \(c \*Client\) /, "&C" copy); print >file }' "$ec2"/api_*.go "$ec2"/*izers.go "$ec2"/validators.go
    done

    # Renaming exports the private methods too, whose types are in other packages.
    sed -i -E 's/^(func \(c \*Client\) )C([0-9]+[a-z])/\1c\2/' ./*.go
}

# diamond DEPTH: each level embeds the next twice, and adds a method.
diamond() {
    awk -v depth="$1" 'BEGIN {
        print "package p"
        for (n = 0; n < depth; n++) {
            printf "type D%d interface{ L%d; R%d; M%d() }\n", n, n, n, n
            printf "type L%d interface{ D%d }\ntype R%d interface{ D%d }\n", n, n + 1, n, n + 1
        }
        printf "type D%d interface{}\n", depth
    }' >p.go
}

# grow TITLE MAKER SIZE ARGUMENT...
grow() {
    local title="$1" maker="$2" size="$3" base="" time memory
    shift 3
    echo "$title"

    for count in "$size" $((size * 10)); do
        mkdir -p "$scratch/$maker$count"
        cd "$scratch/$maker$count"
        "$maker" "$count"

        memory="$(peak "$understudy" "$@")"
        time="$(median 7 "$understudy $*" --prepare "sh -c 'rm -rf p*/mocks'")"
        row "$count" "$time" "$memory MB${base:+, $(ratio "$time" "$base") the time}"
        base="$time"
    done
}

grow "understudy generate, by packages" packages 200 generate
grow "understudy extract, by copies of the ec2 package" copies 1 extract -t Client
grow "understudy mock, by levels of a diamond of embedded interfaces" diamond 1000 mock -t D0
grow "The same, where both sizes need garbage collections" diamond 10000 mock -t D0
