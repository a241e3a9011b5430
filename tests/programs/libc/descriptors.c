/* Duplicates and pipes. Linux gives the same output, where it does not wait for ever. */
#define _GNU_SOURCE
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/select.h>
#include <sys/stat.h>
#include <sys/uio.h>
#include <unistd.h>

static int checks;
#define CHECK(x) (checks++, (x) ? 0 : printf("line %d: %s\n", __LINE__, #x))
#define FAILS(call, error) (errno = 0, CHECK((call) == -1 && errno == error))

static char text[100000];

static int reads(int fd, const char *wanted)
{
    ssize_t size = read(fd, text, sizeof text);
    return size == strlen(wanted) && !memcmp(text, wanted, size);
}

static int holds(const char *path, const char *wanted)
{
    int fd = open(path, O_RDONLY), same = reads(fd, wanted);
    return !close(fd) && same;
}

static void duplicates(void)
{
    int a = open("file", O_RDWR | O_CREAT | O_CLOEXEC, 0644), b = dup(a);
    CHECK(b == a + 1 && fcntl(a, F_GETFD) == FD_CLOEXEC && fcntl(b, F_GETFD) == 0);
    CHECK(write(a, "one", 3) == 3 && write(b, "two", 3) == 3 && lseek(a, 0, SEEK_CUR) == 6);
    CHECK(!fcntl(b, F_SETFL, O_APPEND) && fcntl(a, F_GETFL) & O_APPEND);
    CHECK(!close(a) && lseek(b, 0, SEEK_SET) == 0 && write(b, "!", 1) == 1);
    CHECK((fcntl(b, F_GETFL) & O_ACCMODE) == O_RDWR && holds("file", "onetwo!"));
    FAILS(write(a, "", 1), EBADF);
    FAILS(close(a), EBADF);
    FAILS(dup(a), EBADF);
    FAILS(dup2(a, a), EBADF);
    FAILS(dup2(b, -1), EBADF);
    FAILS(dup2(b, getdtablesize()), EBADF);
    FAILS(dup3(b, b, 0), EINVAL);
    FAILS(dup3(b, a, O_APPEND), EINVAL);
    FAILS(fcntl(b, F_DUPFD, -1), EINVAL);
    CHECK(dup2(b, b) == b && dup3(b, 200, O_CLOEXEC) == 200 && fcntl(200, F_GETFD) == FD_CLOEXEC);
    CHECK(dup2(200, 200) == 200 && fcntl(200, F_GETFD) == FD_CLOEXEC);
    CHECK(fcntl(b, F_DUPFD, 200) == 201 && fcntl(b, F_DUPFD_CLOEXEC, 200) == 202);
    CHECK(!fcntl(202, F_SETFD, 0) && fcntl(202, F_GETFD) == 0 && !fcntl(201, F_GETFD));
    int last = getdtablesize() - 1, count;
    CHECK(dup2(b, last) == last);
    FAILS(fcntl(b, F_DUPFD, last), EMFILE);
    CHECK(!ftruncate(last, 4) && lseek(b, 1, SEEK_SET) == 1);
    CHECK(!ioctl(201, FIONREAD, &count) && count == 3);
    CHECK(open("file", O_RDONLY) == a && dup2(a, b) == b && reads(b, "onet") && reads(a, ""));
    CHECK(!(close(a) | close(b) | close(200) | close(201) | close(202) | close(last)));

    /* The host's descriptors are given back. */
    for (count = 0; count < 3000 && dup2(a = open("file", O_RDONLY), b) == b; count++)
        close(a);
    CHECK(count == 3000 && !close(b));
}

static void directories(void)
{
    int top = open(".", O_RDONLY);
    CHECK(!mkdir("sub", 0755));
    int sub = open("sub", O_RDONLY), copy = dup(sub), entries = 0;
    CHECK(!close(sub) && !close(openat(copy, "inner", O_WRONLY | O_CREAT, 0644)));
    CHECK(!rename("sub", "moved") && !fchdir(copy) && !access("inner", F_OK) && !fchdir(top));
    DIR *dir = fdopendir(dup(copy));
    while (readdir(dir))
        entries++;
    CHECK(entries == 3 && !closedir(dir) && !unlinkat(copy, "inner", 0));

    /* Paths do not depend on the number of a mount. */
    for (int fd = 3; fd < 20; fd++)
        close(fd);
    CHECK(open("file", O_RDONLY) == 3 && dup2(1, 3) == 3 && holds("file", "onet") && !close(3));
}

static void standard_streams(void)
{
    int out = dup(1), in = dup(0), ends[2], number = 0;
    fflush(stdout);
    close(1);
    int fd = open("log", O_WRONLY | O_CREAT, 0644);
    printf("logged");
    fflush(stdout);
    dup2(out, 1);
    CHECK(fd == 1 && holds("log", "logged"));

    fflush(stdout);
    int kept = freopen("log", "w", stdout) == stdout && fileno(stdout) == 1;
    write(1, "raw", 3);
    dup2(out, 1);
    CHECK(kept && holds("log", "raw"));

    CHECK(!pipe(ends) && dup2(ends[0], 0) == 0 && dup2(ends[1], 2) == 2);
    fprintf(stderr, "%d\n", 42);
    CHECK(!(close(ends[0]) | close(ends[1]) | close(2)));
    CHECK(scanf("%d ", &number) == 1 && number == 42 && getchar() == EOF && !ferror(stdin));
    CHECK(dup2(in, 0) == 0 && dup(out) == 2 && !close(in) && !close(out));
}

static int events(int fd)
{
    struct pollfd watched = {fd, POLLIN | POLLOUT};
    int ready = poll(&watched, 1, 0);
    return ready == (watched.revents != 0) ? watched.revents : -1;
}

static int broken;

static void on_broken(int number)
{
    broken++;
}

static void pipes(void)
{
    int p[2], count;
    struct stat a, b;
    FAILS(pipe2(p, O_APPEND), EINVAL);
    CHECK(!pipe2(p, O_NONBLOCK | O_CLOEXEC) && p[1] == p[0] + 1 && fcntl(p[1], F_GETFD));
    CHECK(fcntl(p[0], F_GETFL) == (O_RDONLY | O_NONBLOCK));
    CHECK(fcntl(p[1], F_GETFL) == (O_WRONLY | O_NONBLOCK));
    CHECK(!fstat(p[0], &a) && !fstat(p[1], &b) && S_ISFIFO(a.st_mode) && a.st_ino == b.st_ino);
    CHECK(!isatty(p[0]) && errno == ENOTTY && read(p[0], text, 0) == 0);
    FAILS(read(p[0], text, 1), EAGAIN);
    FAILS(read(p[1], text, 1), EBADF);
    FAILS(write(p[0], text, 1), EBADF);
    FAILS(lseek(p[0], 0, SEEK_CUR), ESPIPE);
    FAILS(pread(p[0], text, 1, 0), ESPIPE);
    FAILS(fsync(p[1]), EINVAL);
    FAILS(fchdir(p[0]), ENOTDIR);
    CHECK(events(p[0]) == 0 && events(p[1]) == POLLOUT);
    CHECK(writev(p[1], (struct iovec[]){{"ab", 2}, {"", 0}, {"cde", 3}}, 3) == 5);
    CHECK(events(p[0]) == POLLIN && !ioctl(p[0], FIONREAD, &count) && count == 5);
    CHECK(readv(p[0], (struct iovec[]){{text + 1, 1}, {text, 1}}, 2) == 2 && !memcmp(text, "ba", 2));
    CHECK(reads(p[0], "cde"));

    static char pattern[sizeof text];
    for (size_t i = 0; i < sizeof pattern; i++)
        pattern[i] = i % 251;
    CHECK(write(p[1], pattern, sizeof pattern) == 65536 && events(p[1]) == 0);
    FAILS(write(p[1], "", 1), EAGAIN);
    CHECK(read(p[0], text, sizeof text) == 65536 && !memcmp(text, pattern, 65536));

    fd_set in, out;
    FD_ZERO(&in);
    FD_SET(p[0], &in);
    FD_SET(p[1], &in);
    out = in;
    CHECK(select(p[1] + 1, &in, &out, NULL, NULL) == 1 && FD_ISSET(p[1], &out));
    int copy = dup(p[1]);
    CHECK(!close(p[1]) && events(p[0]) == 0 && write(copy, "z", 1) == 1 && !close(copy));
    CHECK(events(p[0]) == (POLLIN | POLLHUP) && reads(p[0], "z") && reads(p[0], ""));
    FD_SET(p[0], &in);
    CHECK(pselect(p[0] + 1, &in, NULL, NULL, NULL, NULL) == 1 && !close(p[0]));
    FAILS(select(p[0] + 1, &in, NULL, NULL, NULL), EBADF);

    sigset_t none, one;
    sigemptyset(&none);
    sigemptyset(&one);
    sigaddset(&one, SIGPIPE);
    signal(SIGPIPE, on_broken);
    CHECK(!pipe(p) && !close(p[0]) && events(p[1]) == (POLLOUT | POLLERR));
    FAILS(write(p[1], "", 1), EPIPE);
    sigprocmask(SIG_BLOCK, &one, NULL);
    FAILS(write(p[1], "", 1), EPIPE);
    CHECK(broken == 1);
    FAILS(ppoll(NULL, 0, NULL, &none), EINTR);
    CHECK(broken == 2 && !close(p[1]));
}

static void endless_waits(void)
{
    int p[2];
    CHECK(!pipe(p));
    FAILS(read(p[0], text, 1), EDEADLK);
    FAILS(poll(&(struct pollfd){p[0], POLLIN}, 1, -1), EDEADLK);
    CHECK(poll(&(struct pollfd){p[0], POLLIN}, 1, 1) == 0);
    CHECK(write(p[1], text, 65530) == 65530);
    FAILS(write(p[1], text, PIPE_BUF), EDEADLK);
    CHECK(write(p[1], text, PIPE_BUF + 1) == 6);
}

int main(void)
{
    duplicates();
    directories();
    standard_streams();
    pipes();
    printf("%d checks\n", checks);
#ifdef __wasi__
    endless_waits();
#endif
}
