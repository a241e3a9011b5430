#include <base.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <vendor/moved.h>

#include "attributes/include/generated.h"

#if defined LOCAL || defined FROM_COPTS
#error the private macros of a library reached its user
#endif

static int failures;

#define CHECK(condition) ((condition) ? 0 : (failures++, puts("failed: " #condition)))

static FILE *open_in(const char *variable, const char *name, const char *mode)
{
    char path[4096];
    snprintf(path, sizeof path, "%s/%s", getenv(variable), name);
    return fopen(path, mode);
}

static int has(const char *variable, const char *value)
{
    return getenv(variable) && strcmp(getenv(variable), value) == 0;
}

int main(int argc, char **argv)
{
    volatile char larger_than_the_default_stack[2 << 20];
    larger_than_the_default_stack[argc] = 1;
    CHECK(larger_than_the_default_stack[argc] == 1);
    CHECK(argc == 2 && strcmp(argv[1], "an argument") == 0);
    CHECK(strcmp(PUBLIC, "a b") == 0 && strcmp(MODE, "fastbuild") == 0 && GENERATED == 5);
    CHECK(base() == 234 && twin() == 6);
    CHECK(constructed == 1);
    FILE *data = fopen("attributes/data.txt", "r");
    CHECK(data && getc(data) == 'x');
    CHECK(open_in("TEST_SRCDIR", "_main/attributes/data.txt", "r"));
    CHECK(open_in("TEST_TMPDIR", "new", "w"));
    CHECK(made() == 8 && TABLE == 9 && FOR_WASM == EXPECT_WASM);
    CHECK(!getenv("PATH") && has("FROM_RULE", "fastbuild") && has("FROM_FLAG", "a b") && has("INHERITED", "yes"));
    CHECK(has("TEST_TOTAL_SHARDS", "2") && fopen(getenv("TEST_SHARD_STATUS_FILE"), "w"));
    FILE *report = fopen(getenv("XML_OUTPUT_FILE"), "w");
    CHECK(report && fprintf(report, "<testsuites name=\"shard %s\"/>\n", getenv("TEST_SHARD_INDEX")) > 0);
    return failures;
}
