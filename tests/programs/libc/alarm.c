#include <errno.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>

static volatile sig_atomic_t rung;
static void ring(int number) { rung += number == SIGALRM; }

int main(void)
{
    signal(SIGALRM, ring);
    printf("%u", alarm(1000));
    printf(" %d", alarm(0) > 900);
    printf(" %d\n", pause() == -1 && errno == EDEADLK);

    struct timespec left, forever = {LLONG_MAX, 999999999};
    alarm(1);
    int result = nanosleep(&forever, &left);
    printf("%d %d %d %d %u\n", result, errno == EINTR, (int)rung, left.tv_sec >= LLONG_MAX - 2, alarm(0));
}
