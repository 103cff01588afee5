// The formats of lines, and periods with packed words.
#include "check.h"

static neck_generator words[NECK_CELLS(NECK_SIZE(20))];

static neck_status write_lines(const neck_text *text, const char *expected)
{
    const neck_spec spec = with_density(NECK_OBJECT_NECKLACES, 4, 2, 2);
    char lines[200];
    size_t count, length;
    OK(neck_init(words, sizeof words, &spec));
    const neck_status status = neck_fill_text(words, text, SIZE_MAX, lines, sizeof lines, &count, &length);
    CHECK(status < 0 || (count == 2 && length == strlen(expected) && !memcmp(lines, expected, length)));
    return status;
}

static void formats(void)
{
    neck_text text = NECK_TEXT;
    text.format = NECK_FORMAT_GAPS;
    OK(write_lines(&text, "3 1\n2 2\n"));
    text.format = NECK_FORMAT_POSITIONS, text.first_number = 1, text.separator = ',';
    OK(write_lines(&text, "3,4\n2,4\n"));
    text.format = NECK_FORMAT_JSONL, text.alphabet = "a\"", text.separator = 0;
    OK(write_lines(&text, "{\"word\":\"aa\\\"\\\"\",\"period\":4}\n{\"word\":\"a\\\"a\\\"\",\"period\":2}\n"));
    text.alphabet = "a\351";
    FAILS(NOT_ASCII, write_lines(&text, ""));
    text.format = NECK_FORMAT_JSONL + 1;
    FAILS(UNKNOWN_VALUE, write_lines(&text, ""));
    text.format = NECK_FORMAT_SYMBOLS, text.reserved = 1;
    FAILS(STRUCT_SIZE, write_lines(&text, ""));
}

// The orbits of all the necklaces are all the strings.
static void periods(void)
{
    const neck_spec spec = with_density(NECK_OBJECT_NECKLACES, 20, 2, 10);
    uint64_t packed[500], strings = 0;
    uint8_t lengths[500];
    size_t count;
    OK(neck_init(words, sizeof words, &spec));
    FAILS(NULL, neck_fill_packed_with_periods(words, packed, NULL, 500, &count));
    while (neck_fill_packed_with_periods(words, packed, lengths, 500, &count) == NECK_OK) {
        for (size_t i = 0; i < count; i++) {
            CHECK(((packed[i] << lengths[i] | packed[i] >> (20 - lengths[i])) & 0xfffff) == packed[i]);
            strings += lengths[i];
        }
    }
    CHECK(strings == 184756);
}

int main(void)
{
    formats();
    periods();
    return 0;
}
