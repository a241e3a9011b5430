/* getopt stops at the first operand, as POSIX says. The long forms move operands to the end, as
 * GNU's do, unless the option string starts with '+' or '-', or POSIXLY_CORRECT is set. */
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

char *optarg;
int optind = 1, opterr = 1, optopt = '?', optreset;

/* The rest of a cluster of short options such as -abc, or null. */
static char *cluster;

struct parser {
    int argc;
    char **argv;
    const char *letters;
    const struct option *names;
    int *name_index;
    int single_dash_names;
};

static int is_option(const char *word)
{
    return word[0] == '-' && word[1];
}

static int complain(const struct parser *p, int result, const char *format, const char *option)
{
    if (p->letters[0] == ':')
        return result;
    if (opterr)
        fprintf(stderr, format, p->argv[0], option);
    return '?';
}

static int parse_name(const struct parser *p, char *name);

static int parse_letter(const struct parser *p)
{
    char letter[2] = {*cluster++};
    const char *known = *letter == ':' || *letter == ';' ? NULL : strchr(p->letters, *letter);
    int takes_name = known && p->names && !strncmp(known, "W;", 2); /* -W name means --name */
    int takes_argument = takes_name || (known && known[1] == ':');
    if (takes_argument && *cluster)
        optarg = cluster;
    if (takes_argument || !*cluster) {
        cluster = NULL;
        optind++;
    }
    if (takes_argument && !optarg && (takes_name || known[2] != ':')) {
        if (optind >= p->argc) {
            optopt = (unsigned char)*letter;
            return complain(p, ':', "%s: option requires an argument -- '%s'\n", letter);
        }
        optarg = p->argv[optind++];
    }
    if (takes_name) {
        char *name = optarg;
        optarg = NULL, optind--;
        return parse_name(p, name);
    }
    if (known)
        return (unsigned char)*letter;
    optopt = (unsigned char)*letter;
    return complain(p, '?', "%s: invalid option -- '%s'\n", letter);
}

/* Finds the option that name spells or abbreviates, and returns the number of candidates. */
static int find_name(const struct option *options, const char *name, const struct option **found)
{
    size_t length = strcspn(name, "=");
    int matches = 0;
    for (const struct option *o = options; o->name; o++) {
        if (strncmp(o->name, name, length))
            continue;
        if (!o->name[length]) {
            *found = o;
            return 1;
        }
        if (!matches)
            *found = o;
        matches += !matches || o->has_arg != (*found)->has_arg || o->flag != (*found)->flag ||
                   o->val != (*found)->val;
    }
    return matches;
}

static int parse_name(const struct parser *p, char *name)
{
    const char *word = p->argv[optind++];
    const struct option *option;
    int matches = find_name(p->names, name, &option);
    optopt = matches == 1 ? option->val : 0;
    if (matches != 1)
        return complain(
            p, '?', matches ? "%s: option '%s' is ambiguous\n" : "%s: unrecognized option '%s'\n",
            word);

    char *equals = strchr(name, '=');
    if (equals && option->has_arg == no_argument)
        return complain(p, '?', "%s: option '%s' doesn't allow an argument\n", word);
    if (equals) {
        optarg = equals + 1;
    } else if (option->has_arg == required_argument) {
        if (optind >= p->argc)
            return complain(p, ':', "%s: option '%s' requires an argument\n", word);
        optarg = p->argv[optind++];
    }
    if (p->name_index)
        *p->name_index = option - p->names;
    if (!option->flag)
        return option->val;
    *option->flag = option->val;
    return 0;
}

/* Parses the option at optind. */
static int parse_option(const struct parser *p)
{
    if (cluster)
        return parse_letter(p);
    char *word = p->argv[optind];
    if (!strcmp(word, "--")) {
        optind++;
        return -1;
    }
    if (p->names && word[1] == '-')
        return parse_name(p, word + 2);
    const struct option *option;
    if (p->single_dash_names &&
        (!strchr(p->letters, word[1]) || (word[2] && find_name(p->names, word + 1, &option))))
        return parse_name(p, word + 1);
    cluster = word + 1;
    return parse_letter(p);
}

static int next_option(struct parser p)
{
    if (optind == 0 || optreset) {
        optind += optind == 0;
        optreset = 0;
        cluster = NULL;
    }
    optarg = NULL;
    char mode = *p.letters == '+' || *p.letters == '-' ? *p.letters++ : p.names && !getenv("POSIXLY_CORRECT") ? 0 : '+';

    int first_operand = optind;
    while (!mode && optind < p.argc && !is_option(p.argv[optind]))
        optind++;
    if (optind >= p.argc) {
        optind = first_operand;
        return -1;
    }
    if (!is_option(p.argv[optind])) {
        if (mode == '+')
            return -1;
        optarg = p.argv[optind++];
        return 1;
    }

    /* The words that the option used move in front of the operands that were skipped. */
    int start = optind, operands = start - first_operand;
    int result = parse_option(&p);
    for (int i = start; i < optind; i++) {
        char *word = p.argv[i];
        memmove(p.argv + i - operands + 1, p.argv + i - operands, operands * sizeof word);
        p.argv[i - operands] = word;
    }
    optind -= operands;
    return result;
}

int getopt(int argc, char *const argv[], const char *letters)
{
    return next_option((struct parser){argc, (char **)argv, letters});
}

int getopt_long(int argc, char *const argv[], const char *letters, const struct option *names,
                int *index)
{
    return next_option((struct parser){argc, (char **)argv, letters, names, index, 0});
}

int getopt_long_only(int argc, char *const argv[], const char *letters, const struct option *names,
                     int *index)
{
    return next_option((struct parser){argc, (char **)argv, letters, names, index, 1});
}
