/* The smaller parts of POSIX. Linux passes the same checks, up to those of limits_of_wasi. */
#define _GNU_SOURCE
#include <aio.h>
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <fmtmsg.h>
#include <limits.h>
#include <poll.h>
#include <pthread.h>
#include <semaphore.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/eventfd.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <sys/sysinfo.h>
#include <sys/timeb.h>
#include <sys/uio.h>
#include <sys/wait.h>
#include <unistd.h>

#define CHECK(x) ((x) ? 0 : printf("line %d: %s\n", __LINE__, #x))
#define FAILS(call, error) (errno = 0, CHECK((call) == -1 && errno == error))

static int received;

static void on_signal(int number, siginfo_t *info, void *context)
{
    received = info->si_code == SI_QUEUE ? info->si_value.sival_int : -1;
}

static void signals(void)
{
    sigset_t set, none;
    siginfo_t info;
    int number;
    sigemptyset(&none);
    sigemptyset(&set);
    sigaddset(&set, SIGRTMIN);
    sigaction(SIGRTMIN, &(struct sigaction){.sa_sigaction = on_signal, .sa_flags = SA_SIGINFO}, NULL);
    CHECK(!sigqueue(getpid(), SIGRTMIN, (union sigval){7}) && received == 7);
    CHECK(!pthread_kill(pthread_self(), SIGRTMIN) && received == -1);
    CHECK(pthread_sigmask(99, &set, NULL) == EINVAL && !pthread_sigmask(SIG_BLOCK, &set, NULL));
    CHECK(!sigqueue(getpid(), SIGRTMIN, (union sigval){8}) && received == -1);
    CHECK(sigwaitinfo(&set, &info) == SIGRTMIN && info.si_value.sival_int == 8);
    FAILS(sigtimedwait(&set, NULL, &(struct timespec){0, 1000}), EAGAIN);
    CHECK(!raise(SIGRTMIN) && !sigwait(&set, &number) && number == SIGRTMIN);
    sigqueue(getpid(), SIGRTMIN, (union sigval){9});
    FAILS(sigsuspend(&none), EINTR);
    CHECK(received == 9 && !sigprocmask(SIG_SETMASK, &none, &set) && sigismember(&set, SIGRTMIN));
    sigaddset(&set, SIGALRM);
    sigprocmask(SIG_BLOCK, &set, NULL);
    alarm(1);
    CHECK(!sigwait(&set, &number) && number == SIGALRM);
    psignal(SIGCHLD, "psignal");
    psignal(SIGSYS, NULL);
}

static void files(void)
{
    char name[] = "fileXXXXXX", a[3], b[9] = "";
    int fd = mkostemp(name, O_CLOEXEC);
    CHECK(fcntl(fd, F_GETFD) == FD_CLOEXEC && fpathconf(fd, _PC_PIPE_BUF) == PIPE_BUF);
    CHECK(pwritev(fd, (struct iovec[]){{"abc", 3}, {"defg", 4}}, 2, 1) == 7);
    CHECK(preadv(fd, (struct iovec[]){{a, 3}, {b, 8}}, 2, 2) == 6 && *a == 'b' && !strcmp(b, "efg"));
    CHECK(lseek(fd, 0, SEEK_CUR) == 0 && !fchmodat(AT_FDCWD, name, 0644, 0));
    FAILS(fchownat(AT_FDCWD, "missing", -1, -1, 0), ENOENT);

    struct aiocb request = {.aio_fildes = fd, .aio_buf = "xy", .aio_nbytes = 2, .aio_offset = 5};
    request.aio_sigevent.sigev_notify = SIGEV_NONE;
    CHECK(!aio_write(&request) && !aio_suspend((const struct aiocb *[]){&request}, 1, NULL));
    CHECK(!aio_error(&request) && aio_return(&request) == 2);
    request.aio_buf = b, request.aio_nbytes = 8, request.aio_lio_opcode = LIO_READ;
    CHECK(!lio_listio(LIO_WAIT, (struct aiocb *[]){NULL, &request}, 2, NULL) && !strcmp(b, "xyg"));
    CHECK(aio_cancel(fd, NULL) == AIO_ALLDONE && !close(fd));
    FAILS(lio_listio(LIO_WAIT, (struct aiocb *[]){&request}, 1, NULL), EIO);
    CHECK(aio_error(&request) == EBADF);

    struct stat status;
    struct dirent **list;
    CHECK(!mkdir("sub", 0755) && !rename(name, "sub/file") && (fd = open("sub", O_RDONLY)) > 0);
    CHECK(!futimesat(fd, "file", (struct timeval[]){{5}, {6}}) && !stat("sub/file", &status));
    CHECK(status.st_mtime == 6 && scandirat(fd, ".", &list, NULL, alphasort) == 3 && !close(fd));
    CHECK(IFTODT(status.st_mode) == DT_REG && DTTOIF(DT_LNK) == S_IFLNK);

    eventfd_t value;
    fd = eventfd(2, EFD_NONBLOCK);
    CHECK(!eventfd_write(fd, 3) && poll(&(struct pollfd){fd, POLLIN}, 1, -1) == 1);
    CHECK(!eventfd_read(fd, &value) && value == 5 && !poll(&(struct pollfd){fd, POLLIN}, 1, 0));
    FAILS(eventfd_read(fd, &value), EAGAIN);
    FAILS(eventfd_write(fd, -1), EINVAL);
    CHECK(!close(fd) && !eventfd_read(eventfd(2, EFD_SEMAPHORE), &value) && value == 1);
}

static void say(void *text)
{
    puts(text);
}

static void threads(void)
{
    pthread_attr_t attributes;
    size_t size;
    int state;
    CHECK(!pthread_attr_init(&attributes) && !pthread_attr_setstacksize(&attributes, 1 << 20));
    CHECK(!pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED));
    CHECK(!pthread_attr_getstacksize(&attributes, &size) && size == 1 << 20);
    CHECK(!pthread_attr_getdetachstate(&attributes, &state) && state == PTHREAD_CREATE_DETACHED);

    pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
    pthread_condattr_t kind;
    pthread_cond_t condition;
    struct timespec start, now;
    clock_gettime(CLOCK_MONOTONIC, &start);
    start.tv_sec += (start.tv_nsec + 2000000) / 1000000000;
    start.tv_nsec = (start.tv_nsec + 2000000) % 1000000000;
    CHECK(!pthread_condattr_init(&kind) && !pthread_condattr_setclock(&kind, CLOCK_MONOTONIC));
    CHECK(!pthread_cond_init(&condition, &kind) && !pthread_mutex_timedlock(&mutex, &start));
    CHECK(pthread_cond_timedwait(&condition, &mutex, &start) == ETIMEDOUT);
    clock_gettime(CLOCK_MONOTONIC, &now);
    CHECK(now.tv_sec > start.tv_sec || now.tv_nsec >= start.tv_nsec);
    CHECK(pthread_mutex_clocklock(&mutex, CLOCK_MONOTONIC, &start) == ETIMEDOUT);

    pthread_rwlock_t lock = PTHREAD_RWLOCK_INITIALIZER;
    pthread_spinlock_t spin;
    pthread_barrier_t barrier;
    sem_t semaphore;
    CHECK(!pthread_rwlock_tryrdlock(&lock) && pthread_rwlock_trywrlock(&lock) == EBUSY);
    CHECK(!pthread_spin_init(&spin, 0) && !pthread_spin_lock(&spin));
    CHECK(pthread_spin_trylock(&spin) == EBUSY && !pthread_spin_unlock(&spin));
    CHECK(!pthread_barrier_init(&barrier, NULL, 1) && !sem_init(&semaphore, 0, 0));
    CHECK(pthread_barrier_wait(&barrier) == PTHREAD_BARRIER_SERIAL_THREAD);
    FAILS(sem_clockwait(&semaphore, CLOCK_MONOTONIC, &start), ETIMEDOUT);
}

static void system_facts(void)
{
    struct rlimit limit;
    struct timeb now;
    char path[4];
    CHECK(!getrlimit(RLIMIT_NOFILE, &limit) && limit.rlim_cur == sysconf(_SC_OPEN_MAX));
    CHECK(!setrlimit(RLIMIT_NOFILE, &limit) && !setrlimit(RLIMIT_CORE, &(struct rlimit){0}));
    CHECK(!getrlimit(RLIMIT_STACK, &limit) && limit.rlim_cur > 60000 && limit.rlim_cur < 1 << 30);
    CHECK(get_avphys_pages() < get_phys_pages() && sysconf(_SC_IOV_MAX) == IOV_MAX);
    CHECK(confstr(_CS_PATH, path, sizeof path) == 14 && !strcmp(path, "/bi"));
    CHECK(!ftime(&now) && now.time > 1e9 && now.millitm < 1000);
    CHECK(sched_getscheduler(0) == SCHED_OTHER && !sched_get_priority_max(SCHED_OTHER));
    FAILS(sysconf(-5), EINVAL);
    FAILS(waitid(P_ALL, 0, &(siginfo_t){0}, WEXITED), ECHILD);
    setenv("MSGVERB", "tag:label:text:action", 1);
    CHECK(secure_getenv("MSGVERB") == getenv("MSGVERB"));
    CHECK(fmtmsg(MM_PRINT, "a:b", MM_ERROR, "text", "act", "tag") == MM_OK);
}

#ifdef __wasi__
static void limits_of_wasi(void)
{
    sigset_t none = 0;
    char name[SIG2STR_MAX];
    int number;
    FAILS(sigsuspend(&none), EDEADLK);
    FAILS(statvfs(".", &(struct statvfs){0}), ENOSYS);
    FAILS(timer_create(CLOCK_REALTIME, NULL, &(timer_t){0}), ENOTSUP);
    FAILS(setrlimit(RLIMIT_NOFILE, &(struct rlimit){9, 9}), ENOSYS);
    FAILS(mlockall(MCL_CURRENT), ENOSYS);
    FAILS(nice(1), EPERM);
    for (int i = 1; i < NSIG; i++)
        CHECK(i == 32 || i == 33 || (!sig2str(i, name) && !str2sig(name, &number) && number == i));
    CHECK(!sig2str(SIGWINCH, name) && !strcmp(name, "WINCH") && str2sig("SIGINT", &number));
    CHECK(!str2sig("RTMIN+20", &number) && number == 54 && !str2sig("9", &number) && number == 9);

    /* A listing holds through removals. */
    _Alignas(struct posix_dent) char entries[40];
    int dir = open("sub", O_RDONLY), count = 0;
    for (char file[] = "a"; *file <= 'z'; ++*file)
        close(openat(dir, file, O_CREAT | O_WRONLY, 0644));
    FAILS(posix_getdents(dir, entries, 8, 0), EINVAL);
    for (ssize_t size; (size = posix_getdents(dir, entries, sizeof entries, 0)) > 0;)
        for (char *at = entries; at < entries + size; at += ((struct posix_dent *)at)->d_reclen)
            count += !unlinkat(dir, ((struct posix_dent *)at)->d_name, 0);
    CHECK(count == 27 && !lseek(dir, 0, SEEK_SET) && posix_getdents(dir, entries, 40, 0) == 32);
}
#endif

int main(void)
{
    setvbuf(stdout, NULL, _IONBF, 0);
    dup2(1, 2);
    signals();
    files();
    threads();
    system_facts();
#ifdef __wasi__
    limits_of_wasi();
#endif
    pthread_cleanup_push(say, "outer handler");
    pthread_cleanup_push(say, "popped handler");
    pthread_cleanup_pop(1);
    pthread_cancel(pthread_self());
    pthread_testcancel();
    pthread_cleanup_pop(0);
    puts("not cancelled");
}
