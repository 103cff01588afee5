#include "objects.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// Long enough for the longest line; only the part in use is ever touched.
static char text[16 * MOST_LENGTH];
enum { STRETCH = 1 << 16 };

int is_type(long type)
{
    return (type >= 1 && type <= 12) || (type >= 21 && type <= 27);
}

int is_binary(long type)
{
    return type % 20 == 7 || type == CHORDS;
}

enum extra extra_of(long type)
{
    static const enum extra extras[13] = {[2] = DENSITY, [3] = CONTENT, [4] = FORBIDDEN, [6] = CONTENT, [9] = CONTENT};
    return extras[type % 20];
}

long parse_count(const char *digits)
{
    char *end;
    const long number = strtol(digits, &end, 10);
    while (isspace((unsigned char)*end) && end != digits) end++;
    return end == digits || *end != '\0' || number < 0 ? -1 : number;
}

void fail(const char *message)
{
    printf("%s\n", message);
    exit(1);
}

long ask(const char *what, long least, long most, const char *prompt_format, long prompt_number)
{
    char answer[32];
    printf(prompt_format, prompt_number);
    fflush(stdout);
    const long number = scanf("%31s", answer) == 1 && strlen(answer) < 31 ? parse_count(answer) : -1;
    if (number >= least && number <= most) return number;
    printf("\n%s must be a whole number from %ld to %ld\n", what, least, most);
    exit(1);
}

neck_status checked(neck_status status)
{
    if (status < 0) fail(neck_status_message(status));
    return status;
}

int finish(void)
{
    if (fflush(stdout) == 0 && !ferror(stdout)) return 0;
    perror("cannot write the output");
    return 1;
}

static void put(const char *end)
{
    const size_t length = (size_t)(end - text);
    if (fwrite(text, 1, length, stdout) < length) exit(finish());
}

static char *append_number(char *out, int number)
{
    if (number >= 100) *out++ = (char)('0' + number / 100);
    if (number >= 10) *out++ = (char)('0' + number / 10 % 10);
    *out++ = (char)('0' + number % 10);
    return out;
}

// The fixed counts let the compiler use vectors.
static void spell_digits(const uint8_t *restrict symbols, char *restrict out, int first, int spaced)
{
    if (spaced) {
        for (size_t i = 0; i < STRETCH; i++) out[2 * i] = (char)('0' + first + symbols[i]), out[2 * i + 1] = ' ';
    } else {
        for (size_t i = 0; i < STRETCH; i++) out[i] = (char)('0' + first + symbols[i]);
    }
}

unsigned long long print_sequence(neck_sequence *sequence, fill_function *fill, int k, int first, int spaced)
{
    static uint8_t symbols[STRETCH];
    unsigned long long total = 0;
    for (size_t count; checked(fill(sequence, symbols, STRETCH, &count)) == NECK_OK; total += count) {
        char *out = text;
        if (first + k <= 10 && count == STRETCH) {
            spell_digits(symbols, text, first, spaced);
            out += spaced ? 2 * count : count;
        } else {
            for (size_t i = 0; i < count; i++) {
                out = append_number(out, first + symbols[i]);
                if (spaced) *out++ = ' ';
            }
        }
        put(out);
    }
    return total;
}

static char *append_marks(char *out, const char *mark, int times)
{
    while (times-- > 0) {
        for (const char *c = mark; *c; c++) *out++ = *c;
    }
    return out;
}

static unsigned long long print_brackets(neck_generator *words, unsigned long long limit, int spaced)
{
    static uint16_t opens[MOST_LENGTH], closes[MOST_LENGTH];
    unsigned long long total = 0;
    char *out = text;
    for (neck_item item; total < limit && checked(neck_next(words, &item)) == NECK_OK; total++) {
        checked(neck_word_brackets(item.word, item.length, opens, closes));
        for (size_t i = 0; i < item.length; i++) {
            out = append_marks(out, spaced ? " , " : ",", i > 0);
            out = append_marks(out, spaced ? "[ " : "[", opens[i]);
            out = append_marks(append_number(out, item.word[i]), spaced ? " ]" : "]", closes[i]);
        }
        *out++ = '\n';
        if (out - text >= STRETCH) put(out), out = text;
    }
    put(out);
    return total;
}

static unsigned long long print_words(neck_generator *words, size_t n, unsigned long long limit, int spaced)
{
    neck_text format = NECK_TEXT;
    if (spaced) format.separator = ' ', format.trailing = 1;
    unsigned long long total = 0;
    while (total < limit) {
        const size_t wanted = limit - total < STRETCH ? (size_t)(limit - total) : STRETCH;
        size_t count, length;
        if (checked(neck_fill_text(words, &format, wanted, text, STRETCH + 4 * n, &count, &length)) != NECK_OK) break;
        put(text + length);
        total += count;
    }
    return total;
}

// Runs the symbols together, even those of several digits, and ends each word with `ending`.
static unsigned long long print_run_together(neck_generator *words, const char *ending)
{
    unsigned long long total = 0;
    for (neck_item item; checked(neck_next(words, &item)) == NECK_OK; total++) {
        char *out = text;
        for (size_t i = 0; i < item.length; i++) out = append_number(out, item.word[i]);
        put(append_marks(out, ending, 1));
    }
    return total;
}

static neck_spec spec_of(const struct call *call)
{
    static const neck_object objects[28] = {
        [5] = NECK_OBJECT_BRACELETS, [6] = NECK_OBJECT_BRACELETS, [7] = NECK_OBJECT_UNLABELED,
        [8] = NECK_OBJECT_CHARMS, [9] = NECK_OBJECT_CHARMS, [CHORDS] = NECK_OBJECT_CHORDS, [BRACKETS] = NECK_OBJECT_LYNDON,
        [21] = NECK_OBJECT_LYNDON, [22] = NECK_OBJECT_LYNDON, [23] = NECK_OBJECT_LYNDON, [24] = NECK_OBJECT_LYNDON,
        [25] = NECK_OBJECT_LYNDON_BRACELETS, [26] = NECK_OBJECT_LYNDON_BRACELETS, [27] = NECK_OBJECT_UNLABELED_LYNDON,
    };
    neck_spec spec = NECK_SPEC(objects[call->type], (uint32_t)call->n, is_binary(call->type) ? 2 : (uint32_t)call->k);
    static const uint32_t constraints[] = {
        [DENSITY] = NECK_CONSTRAINT_DENSITY, [CONTENT] = NECK_CONSTRAINT_CONTENT, [FORBIDDEN] = NECK_CONSTRAINT_AVOID};
    spec.constraint = call->is_harmless ? NECK_CONSTRAINT_NONE : constraints[extra_of(call->type)];
    spec.density = (uint32_t)call->density;
    spec.content = call->content;
    spec.avoid = call->forbidden;
    spec.avoid_len = (uint32_t)call->forbidden_length;
    spec.order = call->type % 20 == 3 ? NECK_ORDER_REVLEX : NECK_ORDER_LEX;
    return spec;
}

// Whether any bracelet follows the last charm bracelet. For type 9 the original tests
// its limit on each of those, before it knows that it will print no more.
static int has_later_bracelet(neck_generator *words, size_t size, neck_spec spec)
{
    static uint8_t last[MOST_LENGTH];
    neck_item item;
    checked(neck_init(words, size, &spec));
    while (neck_next(words, &item) == NECK_OK) memcpy(last, item.word, item.length);
    spec.object = NECK_OBJECT_BRACELETS;
    checked(neck_init(words, size, &spec));
    checked(neck_seek(words, last, spec.n));
    return neck_next(words, &item) == NECK_OK && neck_next(words, &item) == NECK_OK;
}

unsigned long long print_objects(const struct call *call, unsigned long long limit, enum style style, int *has_more)
{
    *has_more = 0;
    if (call->type == DE_BRUIJN) {
        static neck_sequence sequence[NECK_CELLS(NECK_SIZE(MOST_LENGTH))];
        checked(neck_debruijn_init(sequence, sizeof sequence, (uint32_t)call->n, (uint32_t)call->k, 0, NECK_NO_SEPARATOR));
        return print_sequence(sequence, neck_debruijn_fill, (int)call->k, 0, 0);
    }
    // The originals list nothing here: no word is that dense, and every word holds the empty string.
    if (call->density > call->n || (extra_of(call->type) == FORBIDDEN && call->forbidden_length == 0)) return 0;

    static neck_generator words[NECK_CELLS(NECK_SIZE(MOST_LENGTH))];
    const neck_spec spec = spec_of(call);
    checked(neck_init(words, sizeof words, &spec));
    const int spaced = style != RUN_TOGETHER || call->type == CHORDS;
    unsigned long long total;
    if (call->type == BRACKETS) {
        total = print_brackets(words, limit, style != COS);
    } else if (!spaced && (call->density == 1 || call->k > 10)) {
        total = print_run_together(words, call->density == 1 ? " \n" : "\n");
    } else {
        total = print_words(words, (size_t)call->n, limit, spaced);
    }
    neck_item item;
    *has_more = total == limit
        && (neck_next(words, &item) == NECK_OK || (call->type == 9 && has_later_bracelet(words, sizeof words, spec)));
    return total;
}
