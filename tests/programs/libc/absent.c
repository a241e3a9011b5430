// What WASI cannot give fails as on a system without the facility. Each line must hold.
#ifndef __wasm__
#error "this describes WASI only"
#endif
#include <errno.h>
#include <grp.h>
#include <net/if.h>
#include <netdb.h>
#include <pwd.h>
#include <semaphore.h>
#include <spawn.h>
#include <stdio.h>
#include <sys/shm.h>
#include <sys/wait.h>
#include <syslog.h>
#include <termios.h>
#include <unistd.h>

#define CHECK(fact) (errno = 0, printf("%s %s\n", (fact) ? "ok" : "FAILED", #fact))

int main(void)
{
    CHECK(socket(AF_INET, SOCK_STREAM, 0) == -1 && errno == EAFNOSUPPORT);
    CHECK(listen(1, 1) == -1 && errno == ENOTSOCK);
    CHECK(listen(99, 1) == -1 && errno == EBADF);
    CHECK(!gethostbyname("name") && h_errno == HOST_NOT_FOUND);
    CHECK(!if_nameindex()->if_name);

    struct termios t = {.c_lflag = ECHO | TOSTOP};
    CHECK(tcgetattr(1, &t) == -1 && errno == ENOTTY);
    CHECK(!cfsetspeed(&t, B9600) && cfgetispeed(&t) == B9600 && cfgetospeed(&t) == B9600);
    CHECK(cfsetospeed(&t, 77) == -1 && errno == EINVAL);
    cfmakeraw(&t);
    CHECK(t.c_lflag == TOSTOP && t.c_cflag == CS8 && t.c_cc[VMIN] == 1);

    struct passwd entry, *found = &entry;
    CHECK(!getpwuid_r(0, &entry, NULL, 0, &found) && !found);
    CHECK(!getgrnam("name") && !errno);
    CHECK(!setuid(getuid()) && setuid(7) == -1 && errno == EINVAL);
    CHECK(wait(NULL) == -1 && errno == ECHILD);
    CHECK(posix_spawn(NULL, "a", NULL, NULL, NULL, NULL) == ENOSYS);
    CHECK(shmget(IPC_PRIVATE, 1, 0) == -1 && errno == ENOSYS);

    sem_t s;
    CHECK(!sem_init(&s, 0, 1) && !sem_post(&s) && !sem_wait(&s) && !sem_trywait(&s));
    CHECK(sem_trywait(&s) == -1 && errno == EAGAIN);
    CHECK(sem_wait(&s) == -1 && errno == EDEADLK);
    CHECK(sem_timedwait(&s, &(struct timespec){1}) == -1 && errno == ETIMEDOUT);

    fflush(stdout);
    freopen("log", "w+", stderr);
    syslog(LOG_ERR, "unseen");
    openlog("tag", LOG_PERROR, LOG_USER);
    setlogmask(LOG_UPTO(LOG_ERR));
    syslog(LOG_INFO, "masked");
    errno = ENOENT;
    syslog(LOG_ERR, "%d%%m %m", 5);
    rewind(stderr);
    for (int c; (c = getc(stderr)) != EOF;)
        putchar(c);
}
