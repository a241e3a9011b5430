#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int flag;
static const struct option names[] = {
    {"verbose", no_argument, &flag, 1},
    {"version", no_argument, NULL, 'V'},
    {"output", required_argument, NULL, 'o'},
    {"level", optional_argument, NULL, 'l'},
    {0},
};

static void parse(const char *letters, const char *command)
{
    char words[100], *argv[20] = {"program"};
    int argc = 1;
    for (char *word = strtok(strcpy(words, command), " "); word; word = strtok(NULL, " "))
        argv[argc++] = word;
    printf("%s:", command);
    optind = opterr = 0;
    for (int c; (c = getopt_long(argc, argv, letters, names, NULL)) != -1;)
        printf(" %c%s%s", c > 1 ? c : '0' + c, optarg ? "=" : "", optarg ? optarg : "");
    printf(" |");
    while (optind < argc)
        printf(" %s", argv[optind++]);
    putchar('\n');
}

int main(void)
{
    parse("abo:l::", "-ab -ofile -o file -l -l3 rest");
    parse("abo:", "one -abo x two - -a three -- -b");
    parse("+ab", "-a one -b");
    parse("-ab", "one -a two");
    parse("a", "--verbose x --out=f --output g --level --lev=2 --vers");
    parse("ao:", "-x --ver --nothing --version=1 -o");
    parse(":ao:", "one -a --output");
    parse("aW;", "-W out=f -aWoutput g -W");
    setenv("POSIXLY_CORRECT", "1", 1);
    parse("ab", "-a one -b");
    printf("%d\n", flag);
    return 0;
}
