// Device control, typed memory, holes, a handler's context, and the priorities of mutexes.
#include <devctl.h>
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <sys/mman.h>
#include <unistd.h>

#define CHECK(fact) (errno = 0, printf("%s %s\n", (fact) ? "ok" : "FAILED", #fact))

static void files(void)
{
    int fd = open("file", O_RDWR | O_CREAT, 0666);
    struct posix_typed_mem_info info;
    CHECK(posix_devctl(fd, 1, NULL, 0, NULL) == ENOTTY && posix_devctl(99, 1, NULL, 0, NULL) == EBADF && !errno);
    CHECK(posix_typed_mem_open("/memory", O_RDWR, POSIX_TYPED_MEM_ALLOCATE) == -1 && errno == ENOENT);
    CHECK(posix_typed_mem_open("/memory", O_RDWR, POSIX_TYPED_MEM_ALLOCATE | POSIX_TYPED_MEM_ALLOCATE_CONTIG) == -1 && errno == EINVAL);
    CHECK(posix_typed_mem_get_info(fd, &info) == ENODEV && posix_typed_mem_get_info(-1, &info) == EBADF);
    CHECK(posix_mem_offset(&info, 1, &(off_t){0}, &(size_t){0}, &(int){0}) == EACCES);

    write(fd, "0123456789", 10);
    CHECK(lseek(fd, 2, SEEK_HOLE) == 10 && lseek(fd, 3, SEEK_DATA) == 3);
    CHECK(lseek(fd, 10, SEEK_DATA) == -1 && errno == ENXIO && lseek(fd, 0, SEEK_CUR) == 3);
    CHECK(lseek(fd, 0, SEEK_HOLE + 1) == -1 && errno == EINVAL);
}

static void handler(int number, siginfo_t *info, void *argument)
{
    ucontext_t *context = argument;
    CHECK(sigismember(&context->uc_sigmask, SIGHUP) && !sigismember(&context->uc_sigmask, number));
    CHECK(!context->uc_link && context->uc_stack.ss_flags == SS_DISABLE && sizeof context->uc_mcontext == sizeof(mcontext_t));
    sigaddset(&context->uc_sigmask, SIGTERM);
}

static void contexts(void)
{
    sigset_t mask;
    sigemptyset(&mask);
    sigaddset(&mask, SIGHUP);
    sigprocmask(SIG_BLOCK, &mask, NULL);
    sigaction(SIGUSR1, &(struct sigaction){.sa_sigaction = handler, .sa_flags = SA_SIGINFO}, NULL);
    raise(SIGUSR1);
    sigprocmask(SIG_BLOCK, NULL, &mask);
    CHECK(sigismember(&mask, SIGHUP) && sigismember(&mask, SIGTERM) && !sigismember(&mask, SIGUSR1));
}

static void mutexes(void)
{
    pthread_mutexattr_t a;
    pthread_mutex_t m = PTHREAD_MUTEX_INITIALIZER;
    int value;
    pthread_mutexattr_init(&a);
    CHECK(pthread_mutex_getprioceiling(&m, &value) == EINVAL && pthread_mutex_setprioceiling(&m, 1, &value) == EINVAL);
    CHECK(!pthread_mutexattr_getprotocol(&a, &value) && value == PTHREAD_PRIO_NONE);
    CHECK(!pthread_mutexattr_setprotocol(&a, PTHREAD_PRIO_INHERIT) && !pthread_mutexattr_setprotocol(&a, PTHREAD_PRIO_PROTECT));
    CHECK(!pthread_mutexattr_setprioceiling(&a, 99) && !pthread_mutexattr_settype(&a, PTHREAD_MUTEX_RECURSIVE));
    CHECK(pthread_mutexattr_setprotocol(&a, 3) == EINVAL && pthread_mutexattr_setprioceiling(&a, -1) == EINVAL);
    CHECK(!pthread_mutexattr_getprotocol(&a, &value) && value == PTHREAD_PRIO_PROTECT);
    CHECK(!pthread_mutexattr_getprioceiling(&a, &value) && value == 99);
    CHECK(!pthread_mutexattr_gettype(&a, &value) && value == PTHREAD_MUTEX_RECURSIVE);
    CHECK(!pthread_mutex_init(&m, &a) && !pthread_mutex_lock(&m) && !pthread_mutex_lock(&m));
    CHECK(!pthread_mutex_setprioceiling(&m, 7, &value) && value == 99 && pthread_mutex_setprioceiling(&m, 100, &value) == EINVAL);
    CHECK(!pthread_mutex_getprioceiling(&m, &value) && value == 7);
    CHECK(!pthread_mutex_unlock(&m) && !pthread_mutex_unlock(&m) && !pthread_mutex_destroy(&m));

    CHECK(!pthread_mutexattr_settype(&a, PTHREAD_MUTEX_ERRORCHECK) && !pthread_mutex_init(&m, &a) && !pthread_mutex_lock(&m));
    CHECK(pthread_mutex_timedlock(&m, &(struct timespec){0}) == EDEADLK && pthread_mutex_setprioceiling(&m, 1, &value) == EDEADLK);
}

int main(void)
{
    files();
    contexts();
    mutexes();
}
