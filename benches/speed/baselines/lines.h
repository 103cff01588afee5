// The current word of baseline.h as a line of output.
#include <stdio.h>

#ifdef PRINTF
static void print_word(void)
{
    static FILE *sink;
    if (!sink && !(sink = fopen("/dev/null", "w"))) perror("/dev/null"), exit(2);
    for (int i = 1; i <= n; i++) fprintf(sink, "%d", a[i]);
    fputc('\n', sink);
    tally.items++;
}
#else
enum format { TEXT, POSITIONS, GAPS, JSONL };

static char *write_number(char *end, int number)
{
    if (number > 9) end = write_number(end, number / 10);
    *end = (char)('0' + number % 10);
    return end + 1;
}

// For necklaces that are not all zeros, so that the last symbol is not one.
static void write_line(void)
{
    const enum format format = LINES;
    char line[4 * LONGEST + 32], *end = line;
    if (format == JSONL) memcpy(end, "{\"word\":\"", 9), end += 9;
    for (int i = 1, origin = 0; i <= n; i++) {
        if (format == TEXT || format == JSONL) {
            end = write_number(end, a[i]);
        } else if (a[i]) {
            if (end > line) *end++ = ' ';
            end = write_number(end, i - origin);
            if (format == GAPS) origin = i;
        }
    }
    if (format == JSONL) {
        int period = 1;
        while (n % period || memcmp(a + 1, a + 1 + period, (size_t)(n - period))) period++;
        memcpy(end, "\",\"period\":", 11);
        end = write_number(end + 11, period);
        *end++ = '}';
    }
    *end++ = '\n';
    consume_lines(&tally, line, (size_t)(end - line), 1);
}
#endif
