// The timer of real time is the alarm. No line depends on how fast the program runs.
#include <errno.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <sys/time.h>
#include <unistd.h>

#define CHECK(fact) (errno = 0, printf("%s %s\n", (fact) ? "ok" : "FAILED", #fact))

static volatile sig_atomic_t rung;
static void ring(int number) { rung += number == SIGALRM; }

static int set(long long seconds, long micros, long interval, struct itimerval *old)
{
    return setitimer(ITIMER_REAL, &(struct itimerval){{0, interval}, {seconds, micros}}, old);
}

int main(void)
{
    struct itimerval t;
    signal(SIGALRM, ring);
    CHECK(!getitimer(ITIMER_REAL, &t) && !timerisset(&t.it_value) && !timerisset(&t.it_interval));
    CHECK(!alarm(1000) && !set(2000, 0, 5, &t) && t.it_value.tv_sec > 900 && t.it_value.tv_sec <= 1000);
    CHECK(!getitimer(ITIMER_REAL, &t) && t.it_value.tv_sec > 1900 && t.it_interval.tv_usec == 5);
    CHECK(!getitimer(ITIMER_PROF, &t) && !timerisset(&t.it_value));
    CHECK(alarm(1000) > 1900 && !getitimer(ITIMER_REAL, &t) && !timerisset(&t.it_interval));
    CHECK(ualarm(0, 0) > 900000000 && !alarm(0));
    CHECK(!set(LLONG_MAX, 999999, 0, NULL) && alarm(0) > INT_MAX);
    CHECK(set(0, 1000000, 0, NULL) == -1 && errno == EINVAL);
    CHECK(set(1, 0, -1, NULL) == -1 && errno == EINVAL);
    CHECK(getitimer(3, &t) == -1 && errno == EINVAL);
    CHECK(setitimer(ITIMER_VIRTUAL, &(struct itimerval){.it_value = {1}}, NULL) == -1 && errno == ENOSYS);

    CHECK(!ualarm(1000, 0) && sleep(1000) && rung == 1 && pause() == -1 && errno == EDEADLK);
    CHECK(!set(0, 1000, 2000, NULL) && pause() == -1 && pause() == -1 && usleep(900000000) && errno == EINTR && rung == 4);
    for (set(0, 1000, 0, NULL); !getitimer(ITIMER_REAL, &t) && timerisset(&t.it_value);)
        ;
    CHECK(rung == 5);

    sigset_t only;
    int number;
    sigemptyset(&only);
    sigaddset(&only, SIGALRM);
    sigprocmask(SIG_BLOCK, &only, NULL);
    CHECK(!ualarm(1000, 1000) && !sigwait(&only, &number) && !sigwait(&only, &number) && number == SIGALRM && rung == 5);
    signal(SIGALRM, SIG_IGN);
    sigprocmask(SIG_UNBLOCK, &only, NULL);
    CHECK(!set(0, 1, 1, NULL) && !usleep(20000) && pause() == -1 && errno == EDEADLK);
}
