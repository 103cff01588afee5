#!/usr/bin/env bash
# Runs the GNU parallel and Slurm recipes of docs/long-runs.md with the necklace on PATH.
# Needs Debian's parallel, slurmctld, slurmd, slurm-client, munge and iproute2. The cluster has
# one node, in network and process namespaces of its own: it can reach only their loopback, and
# ends with this script. Without the right to make those, Slurm is skipped.
set -euo pipefail

script=$(realpath "$0")
page=$(dirname "$script")/../docs/long-runs.md

# recipe START: the block of the page whose first line begins so.
recipe() {
    awk -v start="$1" '/^```/ { first = 1; inside = 0; next }
        first { first = 0; inside = index($0, start) == 1 } inside' "$page" | grep .
}

fail() {
    echo "$1" >&2
    exit 1
}

expect() { [ "$1" = "$2" ] || fail "Expected $1, but got $2."; }

await() {
    for _ in $(seq 300); do
        "$@" && return
        sleep 0.2
    done
    fail "Timed out: $*"
}

check_parallel() {
    local lines count
    lines=$(recipe 'parallel ')
    count=$(necklace count necklaces -n 28 -d 14)
    export PARALLEL_HOME=$PWD
    # First every shard runs out of room, and then the same lines finish the job.
    if (ulimit -f 1000 && bash -c "$lines") >stopped.log 2>&1; then fail "A total came too soon."; fi
    grep -q 'is unfinished' stopped.log || fail "$(cat stopped.log)"
    expect "$count" "$(bash -c "$lines")"
    expect "$count" "$(cat part-*.txt | wc -l)"
    echo "GNU parallel: passed"
}

is_idle() { [ "$(sinfo --noheader --format=%t 2>/dev/null)" = idle ]; }

has_changed() { [ -e count-0.place ] && [ "$(cksum <count-0.place)" != "$1" ]; }

start_cluster() {
    ip link set lo up
    # Without a second address, getaddrinfo takes the machine to have no IPv4.
    ip address add 127.0.0.2/8 dev lo
    hostname localhost
    mkdir state spool
    mungekey --create --keyfile="$PWD/munge.key"
    munged --force --key-file="$PWD/munge.key" --socket="$PWD/munge.socket" \
        --pid-file="$PWD/munge.pid" --log-file="$PWD/munge.log" --seed-file="$PWD/munge.seed"
    export SLURM_CONF=$PWD/slurm.conf
    cat >"$SLURM_CONF" <<EOF
ClusterName=recipes
SlurmctldHost=localhost(127.0.0.1)
SlurmUser=root
AuthInfo=socket=$PWD/munge.socket
StateSaveLocation=$PWD/state
SlurmdSpoolDir=$PWD/spool
SlurmctldPidFile=$PWD/slurmctld.pid
SlurmdPidFile=$PWD/slurmd.pid
SlurmctldLogFile=$PWD/slurmctld.log
SlurmdLogFile=$PWD/slurmd.log
SlurmdParameters=config_overrides
ProctrackType=proctrack/linuxproc
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
MailProg=/bin/true
NodeName=localhost NodeAddr=127.0.0.1 CPUs=32
PartitionName=all Nodes=ALL Default=YES State=UP
EOF
    slurmctld
    slurmd
    await is_idle
}

# task N D: the page's script, for four shards of a smaller search.
task() {
    recipe '#!/bin/bash' | sed -e "s/-n 150 -d 14/-n $1 -d $2/; s/0-63/0-3/; s|/64|/4|" >covers.sh
}

check_slurm() {
    trap '[ $? = 0 ] || tail -n 20 ./*.log slurm-*.out >&2' EXIT
    start_cluster
    local lines
    lines=$(recipe 'sbatch ')

    # Some of these shards have no cover, which must not fail their tasks.
    task 7 3
    expect 2 "$(bash -ec "$lines" | tail -n 1)"
    grep -qx 0 count-*.txt || fail "No shard was empty."
    rm count-*

    task 70 10
    expect "$(necklace covers -n 70 -d 10 --count)" "$(bash -ec "$lines" | tail -n 1)"
    rm count-*

    if SLURM_GRES=absent:1 sbatch --wait --array=0 --output=refused.log covers.sh >/dev/null; then
        fail "A failure of srun was hidden."
    fi
    grep -q 'srun: error' refused.log || fail "The task failed, but not in srun."

    # A task that is cancelled has no total, and carries on when it is submitted again.
    task 150 14
    local job before=0
    for _ in 1 2; do
        job=$(sbatch --parsable --array=0 covers.sh)
        await has_changed "$before"
        scancel "$job"
        await is_idle
        before=$(cksum <count-0.place)
        if necklace total count-*.place 2>cancelled.log; then fail "A total came too soon."; fi
        grep -q '0/4 is unfinished' cancelled.log || fail "The shard was not named."
    done
    echo "Slurm: passed"
}

if [ "${1:-}" = --in-namespaces ]; then
    check_slurm
    exit
fi

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
check_parallel
isolated=(unshare --net --uts --pid --mount-proc --kill-child)
if "${isolated[@]}" true 2>/dev/null; then
    timeout --signal=KILL 300 "${isolated[@]}" "$script" --in-namespaces
else
    echo "Slurm: skipped, since no namespace can be made here"
fi
