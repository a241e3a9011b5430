/* Copies the template that is its argument to compile_commands.json, with the paths that only
 * `bazel run` knows in place of its marks. */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char *copy_mark(const char *text, const char *mark, const char *path, FILE *out)
{
    if (strncmp(text, mark, strlen(mark)))
        return text;
    for (; *path; path++)
        fprintf(out, *path == '"' || *path == '\\' ? "\\%c" : "%c", *path);
    return text + strlen(mark);
}

int main(int argc, char **argv)
{
    char *workspace = getenv("BUILD_WORKSPACE_DIRECTORY"), *base = getenv("RUNFILES_DIR"), *text = NULL, *end;
    if (argc != 2 || !workspace || !base || !(end = strstr(base, "/execroot/")))
        errx(2, "start this with bazel run, and no arguments");
    *end = 0;
    FILE *in = fopen(argv[1], "r"), *out;
    if (!in || getdelim(&text, &(size_t){0}, 0, in) < 0)
        err(1, "%s", argv[1]);
    if (chdir(workspace) || !(out = fopen("compile_commands.json", "w")))
        err(1, "%s", workspace);
    for (const char *at = text; *at; putc(*at++, out))
        at = copy_mark(copy_mark(at, "%{workspace}", workspace, out), "%{output_base}", base, out);
    if (fclose(out))
        err(1, "compile_commands.json");
}
