# shellcheck shell=bash
# Times the stages of a long command. Sourced; call report_stages on exit.

stage_name=
stage_times=

# stage NAME COMMAND...
stage() {
    stage_name=$1 stage_start=$SECONDS
    shift
    echo "==> $stage_name" >&2
    "$@"
    end_stage "$stage_name"
}

# timed SECONDS NAME
timed() { printf '%3d:%02d  %s' $(($1 / 60)) $(($1 % 60)) "$2"; }

end_stage() {
    local line
    line=$(timed $((SECONDS - stage_start)) "$1")
    echo "<== $line" >&2
    stage_times+=$line$'\n'
    stage_name=
}

report_stages() {
    [ -z "$stage_name" ] || end_stage "$stage_name (failed)"
    [ -z "$stage_times" ] || printf '\n%s%s\n' "$stage_times" "$(timed $SECONDS total)" >&2
}
