// What the three drop-in programs share: the originals' numbered types, and their
// way of reading numbers and printing objects.
#ifndef OBJECTS_H
#define OBJECTS_H

#include <necklace.h>

enum { MOST_LENGTH = 65535, MOST_SYMBOLS = 256 };
enum { CHORDS = 10, BRACKETS = 11, DE_BRUIJN = 12 };

// What a type asks for beyond n and k.
enum extra { NOTHING, DENSITY, CONTENT, FORBIDDEN };

struct call {
    long type, n, k;
    long density;
    uint16_t content[MOST_SYMBOLS];
    long forbidden_length;
    // Whether the forbidden string has a symbol beyond the alphabet, so never occurs.
    int is_harmless;
    uint8_t forbidden[MOST_LENGTH];
};

int is_type(long type);
int is_binary(long type);
enum extra extra_of(long type);

// Reads a whole decimal number from 0 up, or gives -1. Huge ones saturate.
long parse_count(const char *text);

// Prints a prompt, and reads a number from `least` to `most` or fails.
long ask(const char *what, long least, long most, const char *prompt_format, long prompt_number);

// Stops with status 1, and a message on standard output as the originals have it.
void fail(const char *message);

// Fails unless the status is a success.
neck_status checked(neck_status status);

// Checks that all was written, and gives the exit status.
int finish(void);

// Whose way of printing to follow. The menu program spaces its brackets, and its
// one public copy runs the symbols of a word together.
enum style { COS, MENU, RUN_TOGETHER };

// Prints at most `limit` objects, and gives how many, or the length of a sequence.
// Sets `has_more` if the limit left some out.
unsigned long long print_objects(const struct call *call, unsigned long long limit, enum style style, int *has_more);

// Prints a sequence as numbers from `first`, each followed by a space if `spaced`.
typedef neck_status fill_function(neck_sequence *, uint8_t *, size_t, size_t *);
unsigned long long print_sequence(neck_sequence *sequence, fill_function *fill, int k, int first, int spaced);

#endif
