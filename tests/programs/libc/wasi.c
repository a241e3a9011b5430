/* The interfaces that are wasi-libc's own. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>
#include <wasi/api.h>
#include <wasi/libc-environ.h>
#include <wasi/libc-find-relpath.h>
#include <wasi/libc-nocwd.h>
#include <wasi/libc.h>

int main(void)
{
    __wasi_fd_t fd;
    __wasi_size_t done;
    __wasi_filestat_t status;
    __wasi_ciovec_t text = {(const uint8_t *)"hello", 5};
    printf("%d", __wasi_path_create_directory(3, "sub"));
    printf(" %d", __wasi_path_open(3, 0, "sub/a", __WASI_OFLAGS_CREAT, __WASI_RIGHTS_FD_WRITE, 0, 0, &fd));
    printf(" %d", __wasi_fd_write(fd, &text, 1, &done));
    printf(" %d", __wasi_fd_close(fd));
    printf(" %d", __wasi_path_rename(3, "sub/a", 3, "sub/b"));
    printf(" %d", __wasi_path_filestat_get(3, 0, "sub/b", &status));
    printf(" %d %d\n", (int)status.size, __wasi_path_unlink_file(3, "a") == __WASI_ERRNO_NOENT);

    const char *prefix, *rest;
    char buffer[8], *relative = buffer;
    int dir = __wasilibc_nocwd_openat_nomode(3, "sub", O_RDONLY);
    printf("%d", __wasilibc_register_preopened_fd(dir, "/other/name"));
    printf(" %d\n", __wasilibc_access("/other/name/b", F_OK, 0));
    fd = __wasilibc_find_abspath("/other/name/b", &prefix, &rest);
    printf("%d [%s] [%s]\n", fd == dir, prefix, rest);
    fd = __wasilibc_find_abspath("/other/names", &prefix, &rest);
    printf("%d [%s] [%s]\n", fd, prefix, rest);
    chdir("sub");
    fd = __wasilibc_find_relpath("b", &prefix, &relative, sizeof buffer);
    printf("%d [%s] [%s]\n", fd, prefix, relative);
    printf("%d\n", __wasilibc_find_relpath("long name", &prefix, &relative, 8) < 0 && errno == ERANGE);

    fd = __wasilibc_open_nomode("b", O_RDONLY);
    printf("%d", __wasilibc_fd_renumber(fd, 40));
    printf(" %d", (int)read(40, buffer, 2));
    printf(" %d %d\n", (int)__wasilibc_tell(40), close(fd));

    setenv("ADDED", "by the program", 1);
    __wasilibc_ensure_environ();
    puts(getenv("ADDED"));
    __wasilibc_deinitialize_environ();
    printf("%d\n", !getenv("ADDED"));
    fflush(stdout);
    __wasi_proc_exit(0);
}
