// Preloaded into the command, to make a file system misbehave. FAULT names a call, and
// FAULT_PATH the end of the path that it fails on. A write hangs; the others give an error.
#define _GNU_SOURCE
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

static int is_hit(const char *call, int descriptor)
{
    const char *fault = getenv("FAULT"), *end = getenv("FAULT_PATH");
    char link[64], path[4096] = {0};
    if (!fault || !end || strcmp(fault, call) != 0) return 0;
    snprintf(link, sizeof link, "/proc/self/fd/%d", descriptor);
    const ssize_t skipped = readlink(link, path, sizeof path - 1) - (ssize_t)strlen(end);
    return skipped >= 0 && strcmp(path + skipped, end) == 0;
}

static int pass(const char *call, long number, int descriptor)
{
    const int fails = is_hit(call, descriptor), result = (int)syscall(number, descriptor);
    if (fails) errno = EDQUOT;
    return fails ? -1 : result;
}

int close(int descriptor) { return pass("close", SYS_close, descriptor); }
int fsync(int descriptor) { return pass("fsync", SYS_fsync, descriptor); }

ssize_t write(int descriptor, const void *bytes, size_t length)
{
    const ssize_t written = syscall(SYS_write, descriptor, bytes, length);
    while (is_hit("write", descriptor)) pause();
    return written;
}
