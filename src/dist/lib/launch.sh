# shellcheck shell=sh
# What both Unix launchers share. They set $jar and $archive first, and $stale_archive if it must not be used.

give_up() {
    echo "gearwise: $1" >&2
    exit 2
}

if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || give_up "JAVA_HOME is $JAVA_HOME, which has no bin/java"
else
    java=$(command -v java) || give_up 'Java 17 or later is needed: put java on the PATH, or set JAVA_HOME'
fi

# Under the C locale, or one that is not installed, Java cannot open a file whose name is not ASCII.
case $(locale charmap 2>&1) in
    UTF-8 | ISO-*) ;;
    *) export LC_ALL=C.UTF-8 ;;
esac

# The JVM's own log goes to standard output, where it would spoil a report.
quiet='-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData'
short_run='-XX:+UseSerialGC -XX:TieredStopAtLevel=1'

# A class-data archive holds for one jar and one Java. Its own line shows whether it was cut short.
fingerprint() {
    LC_ALL=C TZ=UTC ls -lLin "$jar" "$java" "$archive" 2>/dev/null
}

archive_is_current() {
    # shellcheck disable=SC3013
    [ -f "$archive.made-for" ] && [ ! "$jar" -nt "$archive.made-for" ] &&
        [ "$(cat "$archive.made-for" 2>/dev/null)" = "$(fingerprint)" ]
}

# Lists the classes that a review with the prebuilt rules loads, and archives them. A failure costs only speed, and
# is recorded too, so that it is not tried on every run.
train_archive() (
    # The folder of drafts keeps other runs from training too, until it is old enough to be a killed run's.
    drafts=$archive.drafts
    [ -z "$(find "$drafts" -prune -mmin +10)" ] || rm -rf "$drafts"
    mkdir -p "${archive%/*}" && mkdir "$drafts" || exit 0
    draft=$drafts/$$
    trap 'rm -rf "$drafts"' EXIT
    trap 'exit 1' HUP INT TERM
    rm -f "$archive"
    # shellcheck disable=SC2086
    "$java" $quiet $short_run -XX:DumpLoadedClassList="$draft.classes" -cp "$jar" gearwise.cli.Rehearsal &&
        "$java" $quiet -Xshare:dump -XX:SharedClassListFile="$draft.classes" -XX:SharedArchiveFile="$draft" -cp "$jar" &&
        mv -f "$draft" "$archive"
    fingerprint >"$draft.made-for" && mv -f "$draft.made-for" "$archive.made-for"
) </dev/null >/dev/null 2>&1

# The optimising compiler slows a short run, and pays only for the server and for a very long list of designs.
is_long_run() {
    previous=
    for argument do
        case $previous/$argument in
            -o/* | --output/* | --baseline/*) ;;
            "$previous/serve") return 0 ;;
            *) [ -f "$argument" ] && [ -r "$argument" ] && [ $(($(wc -c <"$argument"))) -gt 10000000 ] && return 0 ;;
        esac
        previous=$argument
    done
    return 1
}

launch() {
    flags=$short_run
    is_long_run "$@" && flags=
    # Large pages save a young JVM many page faults. Only Linux knows the option.
    [ -d /sys/kernel/mm/transparent_hugepage ] && flags="$flags -XX:+UseTransparentHugePages"
    # Two collectors on one command line stop the JVM.
    case " ${GEARWISE_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} " in
        *-XX:+Use*GC\ *) flags=${flags#-XX:+UseSerialGC} ;;
    esac
    terminals=
    [ -t 1 ] && terminals=out
    [ -t 2 ] && terminals=$terminals,err
    set -- -Dgearwise.terminals="$terminals" -cp "$jar" gearwise.cli.Main "$@"
    [ -z "${stale_archive:-}" ] && [ -f "$archive" ] && set -- -XX:SharedArchiveFile="$archive" "$@"
    set -f
    # shellcheck disable=SC2086
    exec "$java" $quiet $flags ${GEARWISE_OPTS:-} "$@"
}
