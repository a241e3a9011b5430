/* Tries each operation that its arguments name on a path, and prints those that work.
   It calls WASI itself, as a program with another C library could. */
#include <stdio.h>
#include <string.h>

#define WASI(name) __attribute__((import_module("wasi_snapshot_preview1"), import_name(#name))) int name
WASI(path_open)(int, int, const char *, size_t, int, long long, long long, int, int *);
WASI(path_filestat_get)(int, int, const char *, size_t, void *);
WASI(path_filestat_set_times)(int, int, const char *, size_t, long long, long long, int);
WASI(path_create_directory)(int, const char *, size_t);
WASI(path_remove_directory)(int, const char *, size_t);
WASI(path_unlink_file)(int, const char *, size_t);
WASI(path_rename)(int, const char *, size_t, int, const char *, size_t);
WASI(path_link)(int, int, const char *, size_t, int, const char *, size_t);
WASI(path_symlink)(const char *, size_t, int, const char *, size_t);
WASI(fd_filestat_set_size)(int, long long);
WASI(fd_filestat_set_times)(int, long long, long long, int);

enum { FOLLOW = 1, CREATE = 1, DIRECTORY = 2, TRUNCATE = 8, READ = 2, WRITE = 64, SET_TIMES = 5 };
#define TEXT(s) s, strlen(s)
#define IS(name) !strcmp(op, name)

static int dir = 3;

static int try(const char *op, const char *path, const char *other)
{
    long long status[8];
    int fd;
    if (IS("in")) return dir = *path - '0', 0;
    if (IS("enter")) return path_open(dir, FOLLOW, TEXT(path), DIRECTORY, READ, READ, 0, &dir);
    if (IS("read")) return path_open(dir, FOLLOW, TEXT(path), 0, READ, 0, 0, &fd);
    if (IS("read-link")) return path_open(dir, 0, TEXT(path), 0, READ, 0, 0, &fd);
    if (IS("write")) return path_open(dir, FOLLOW, TEXT(path), 0, WRITE, 0, 0, &fd);
    if (IS("create")) return path_open(dir, FOLLOW, TEXT(path), CREATE, READ, 0, 0, &fd);
    if (IS("truncate")) return path_open(dir, FOLLOW, TEXT(path), TRUNCATE, READ, 0, 0, &fd);
    if (IS("resize")) return path_open(dir, FOLLOW, TEXT(path), 0, READ, 0, 0, &fd) || fd_filestat_set_size(fd, 0);
    if (IS("touch-open")) return path_open(dir, FOLLOW, TEXT(path), 0, READ, 0, 0, &fd) || fd_filestat_set_times(fd, 0, 0, SET_TIMES);
    if (IS("touch")) return path_filestat_set_times(dir, FOLLOW, TEXT(path), 0, 0, SET_TIMES);
    if (IS("stat")) return path_filestat_get(dir, FOLLOW, TEXT(path), status);
    if (IS("lstat")) return path_filestat_get(dir, 0, TEXT(path), status);
    if (IS("mkdir")) return path_create_directory(dir, TEXT(path));
    if (IS("rmdir")) return path_remove_directory(dir, TEXT(path));
    if (IS("unlink")) return path_unlink_file(dir, TEXT(path));
    if (IS("rename")) return path_rename(dir, TEXT(path), dir, TEXT(other));
    if (IS("link")) return path_link(dir, FOLLOW, TEXT(path), dir, TEXT(other));
    if (IS("symlink")) return path_symlink(TEXT(path), dir, TEXT(other));
    __builtin_trap();
}

/* An argument is OPERATION:PATH or OPERATION:PATH:OTHER. */
int main(int argc, char **argv)
{
    for (int i = 1; i < argc; i++) {
        char *op = strtok(strdup(argv[i]), ":"), *path = strtok(NULL, ":");
        if (!try(op, path, strtok(NULL, ":")))
            printf("%s ", argv[i]);
    }
}
