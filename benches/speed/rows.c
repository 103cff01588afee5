// The rows of the benchmark, and the timing of each against its baseline.
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "bench.h"

FILE *text_sink;

enum output { PACKED, SYMBOLS, TEXT, OTHER };

struct row {
    const char *name;
    struct job job;
    contender *baseline, *ours;
    enum output output;
    double target;
};

#define DENSITY(n, k, d) {NECK_OBJECT_NECKLACES, n, k, d, {0}, 1}
#define ANY(object, n, k) {NECK_OBJECT_##object, n, k, -1, {0}, 1}
#define CONTENT(object, n, k, ...) {NECK_OBJECT_##object, n, k, -1, {__VA_ARGS__}, 1}

static const struct row rows[] = {
    {"packed (36,2,18)", DENSITY(36, 2, 18), genfix_packed, ours_packed, PACKED, 15},
    {"packed (64,2,8)", DENSITY(64, 2, 8), genfix_packed, ours_packed, PACKED, 3},
    {"packed (44,2,34)", DENSITY(44, 2, 34), genfix_packed, ours_packed, PACKED, 5},
    {"packed (24,3,12)", DENSITY(24, 3, 12), genfix_packed, ours_packed, PACKED, 5},
    {"packed binary n=32", ANY(NECKLACES, 32, 2), fkm_packed, ours_packed, PACKED, 6},
    {"packed (12,2,6), with set-up", {NECK_OBJECT_NECKLACES, 12, 2, 6, {0}, 100000}, genfix_packed, ours_packed, PACKED, 1},
    {"next (36,2,18)", DENSITY(36, 2, 18), genfix_words, ours_words, OTHER, 2},
    {"next (64,2,8)", DENSITY(64, 2, 8), genfix_words, ours_words, OTHER, 1},
    {"next (44,2,34)", DENSITY(44, 2, 34), genfix_words, ours_words, OTHER, 1},
    {"next (24,3,12)", DENSITY(24, 3, 12), genfix_words, ours_words, OTHER, 1},
    {"next (200,2,5)", DENSITY(200, 2, 5), genfix_words, ours_words, OTHER, 1},
    {"next, not inlined (36,2,18)", DENSITY(36, 2, 18), genfix_words, ours_words_by_call, OTHER, 2},
    {"next, not inlined (24,3,12)", DENSITY(24, 3, 12), genfix_words, ours_words_by_call, OTHER, 1},
    {"text (30,2,15)", DENSITY(30, 2, 15), genfix_printf, ours_text, TEXT, 200},
    {"content 6,6,5,4", CONTENT(NECKLACES, 21, 4, 6, 6, 5, 4), content_packed, ours_packed, PACKED, 10},
    {"bracelets binary n=32", ANY(BRACELETS, 32, 2), bracelets_packed, ours_packed, PACKED, 4},
    {"bracelets 5,5,4,4", CONTENT(BRACELETS, 18, 4, 5, 5, 4, 4), bracelets_packed, ours_packed, PACKED, 4},
    {"ucycle 7,7,6", CONTENT(NECKLACES, 20, 3, 7, 7, 6), cool_ucycle, ours_ucycle, SYMBOLS, 5},
    {"de Bruijn k=2, n=30", ANY(NECKLACES, 30, 2), fkm_debruijn, ours_debruijn, SYMBOLS, 3},
    {"locate k=26, n=8", {NECK_OBJECT_NECKLACES, 8, 26, -1, {0}, 5000}, fkm_10000_symbols, ours_locate, OTHER, 1},
    {"unrank (120,2,60), twice", DENSITY(120, 2, 60), genfix_5_million, ours_unrank, OTHER, 1},
    {"covers (88,10)", DENSITY(88, 2, 10), genfix_covers, ours_covers, OTHER, 60},
    {"covers (66,9)", DENSITY(66, 2, 9), genfix_covers, ours_covers, OTHER, 30},
    {"covers (60,9)", DENSITY(60, 2, 9), genfix_covers, ours_covers, OTHER, 30},
};

double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static double time_once(contender *run, const struct job *job, struct tally *tally)
{
    const double start = now();
    for (int i = 0; i < job->repeats; i++) *tally = run(job);
    fflush(text_sink);
    return (now() - start) / job->repeats;
}

static double least(double a, double b)
{
    return a < b ? a : b;
}

// Text cannot be checked while it goes to the null device, so it is written again.
static uint64_t text_checksum(contender *run, const struct job *job)
{
    FILE *null_device = text_sink;
    uint64_t checksum = 0;
    if (!(text_sink = tmpfile())) perror("tmpfile"), exit(1);
    run(job);
    rewind(text_sink);
    for (int c; (c = getc_unlocked(text_sink)) != EOF;) checksum = 31 * checksum + (uint64_t)c;
    fclose(text_sink);
    text_sink = null_device;
    return checksum;
}

// Prints a row, and says whether both sides produced the same thing.
static int measure(const struct row *row)
{
    struct tally theirs = {0, 0}, ours = {0, 0};
    // The two sides take turns, so that a busy machine slows both, for about six seconds.
    double slow = 1e9, fast = 1e9;
    const double deadline = now() + 6;
    for (int round = 0; round < 15 && now() < deadline; round++) {
        slow = least(slow, time_once(row->baseline, &row->job, &theirs));
        fast = least(fast, time_once(row->ours, &row->job, &ours));
    }
    const uint64_t total = ours.items * (uint64_t)row->job.repeats;
    double limit = 0;
    if (row->output == PACKED) limit = limit_packed(total);
    if (row->output == SYMBOLS) limit = limit_symbols(total);
    if (row->output == TEXT) {
        limit = limit_packed(total * (uint64_t)(row->job.n + 1) / 8);
        theirs.checksum = text_checksum(row->baseline, &row->job);
        ours.checksum = text_checksum(row->ours, &row->job);
    }
    const double scale = 1e9 / (double)(ours.items ? ours.items : 1);
    const int agree = theirs.items == ours.items && theirs.checksum == ours.checksum;
    printf("| %s | %llu | %.3g | %.3g | ", row->name, (unsigned long long)ours.items, slow * scale, fast * scale);
    printf(limit > 0 ? "%.2g" : "", limit * scale / row->job.repeats);
    printf(" | %.1fx | %gx |%s\n", slow / fast, row->target, agree ? "" : " WRONG OUTPUT");
    fflush(stdout);
    return agree;
}

int main(int argc, char **argv)
{
    int agree = 1;
    if (!(text_sink = fopen("/dev/null", "w"))) return perror("/dev/null"), 1;
    puts("Times are ns an item, or ns in all where there is none.\n");
    puts("| row | items | baseline | ours | limit | ratio | target |\n|---|---|---|---|---|---|---|");
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
        int wanted = argc == 1;
        for (int arg = 1; arg < argc; arg++) wanted |= strstr(rows[i].name, argv[arg]) != NULL;
        if (wanted) agree &= measure(&rows[i]);
    }
    return !agree;
}
